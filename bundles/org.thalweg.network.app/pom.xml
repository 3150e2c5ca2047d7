<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.thalweg.network.app</artifactId>
  <name>Thalweg river network use cases</name>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.gauges</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
