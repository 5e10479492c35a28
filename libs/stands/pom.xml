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
  <artifactId>sylva-stands</artifactId>
  <description>Polygons from GIS files, and the statistics of a product's layers inside them.</description>

  <dependencies>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>sylva-raster</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sylvasar</groupId>
      <artifactId>sylva-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
