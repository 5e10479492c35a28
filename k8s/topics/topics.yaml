# Work may wait for 30 days; after that, an audit with repair asks for it again.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.inbox}
spec: {partitions: 6, config: {retention.ms: 86400000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.deliveries}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.acquisitions}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.simulations}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.products.polarimetry}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.products.height}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.products.biomass}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.products.simulation}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.status}
spec: {partitions: 6, config: {retention.ms: 86400000}}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: sylva.failures}
spec: {partitions: 6, config: {retention.ms: 2592000000}}
