<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sylvasar</groupId>
    <artifactId>sylvasar</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sylva-services</artifactId>
  <description>All six services in one Quarkus application, for sylva up.</description>

  <dependencies>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>sylva-worker</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>ingest-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>polarimetry-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>inversion-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>biomass-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>simulation-service</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>catalog-service</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <configuration>
          <skip>false</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
