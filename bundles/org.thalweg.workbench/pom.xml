<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.thalweg.workbench</artifactId>
  <name>Thalweg workbench</name>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.formula</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.dropins</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.studies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.dropins</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.27.0</version>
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
