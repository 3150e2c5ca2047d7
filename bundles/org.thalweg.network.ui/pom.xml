<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.thalweg.network.ui</artifactId>
  <name>Thalweg river network editor</name>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.network.app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>target-ui</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
