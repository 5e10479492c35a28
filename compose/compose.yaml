# All services on one machine. See docs/kubernetes.md for the three secrets that it needs.
x-service: &service
  restart: unless-stopped
  read_only: true
  volumes: [/tmp]
  stop_grace_period: 30s
  depends_on: [kafka, minio]
  environment:
    KAFKA_BOOTSTRAP_SERVERS: kafka:9092
    SYLVA_S3_ENDPOINT: http://minio:9000
    SYLVA_S3_ACCESS_KEY: ${SYLVA_S3_ACCESS_KEY:?set it}
    SYLVA_S3_SECRET_KEY: ${SYLVA_S3_SECRET_KEY:?set it}
    SYLVA_TOKEN: ${SYLVA_TOKEN:?set it}

services:
  ingest:
    <<: *service
    image: sylvasar/ingest-service:0.1.0
    build: {context: .., args: {SERVICE: ingest-service}}
  polarimetry:
    <<: *service
    image: sylvasar/polarimetry-service:0.1.0
    build: {context: .., args: {SERVICE: polarimetry-service}}
  inversion:
    <<: *service
    image: sylvasar/inversion-service:0.1.0
    build: {context: .., args: {SERVICE: inversion-service}}
  biomass:
    <<: *service
    image: sylvasar/biomass-service:0.1.0
    build: {context: .., args: {SERVICE: biomass-service}}
  simulation:
    <<: *service
    image: sylvasar/simulation-service:0.1.0
    build: {context: .., args: {SERVICE: simulation-service}}
  catalog:
    <<: *service
    image: sylvasar/catalog-service:0.1.0
    build: {context: .., args: {SERVICE: catalog-service}}
  gateway:
    image: nginx:stable-alpine
    restart: unless-stopped
    depends_on: [ingest, biomass, simulation, catalog]
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./gateway.conf:/etc/nginx/conf.d/default.conf:ro"]
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
  minio:
    image: ${MINIO_IMAGE:-minio/minio:RELEASE.2025-09-07T16-13-09Z}
    restart: unless-stopped
    command: server /data
    ports: ["127.0.0.1:9000:9000"]
    volumes: ["minio:/data"]
    environment:
      MINIO_ROOT_USER: ${SYLVA_S3_ACCESS_KEY:?set it}
      MINIO_ROOT_PASSWORD: ${SYLVA_S3_SECRET_KEY:?set it}

volumes:
  kafka:
  minio:
