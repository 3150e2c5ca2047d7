<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.thalweg.tables</artifactId>
  <name>Thalweg tables</name>

  <dependencies>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>org.thalweg.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests check workbooks against the schemas. On the class path, their jar would hide
           what the lite one that we ship lacks. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-test-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <skip>${maven.test.skip}</skip>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.poi</groupId>
                  <artifactId>poi-ooxml-full</artifactId>
                  <version>6.0.0</version>
                </artifactItem>
              </artifactItems>
              <includes>**/*.xsd</includes>
              <outputDirectory>${project.build.directory}/ecma-376</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
