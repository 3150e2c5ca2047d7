<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thalweg</groupId>
    <artifactId>thalweg</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>product-tests</artifactId>
  <name>Thalweg product tests</name>

  <dependencies>
    <!-- First, so that its signed copies of the OSGi packages are not mixed with those of bnd. -->
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>target-core</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <!-- Named so that they are built first. The tests run the product as a process of its own. -->
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>release</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>com.example.thalweg.sample</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.thalweg</groupId>
      <artifactId>api-baseline</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <!-- ArchUnit and bnd log through different versions of SLF4J. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- "./check -Dother.java=FOLDER" runs the product once more, on the Java in that folder. -->
    <profile>
      <id>other-java</id>
      <activation><property><name>other.java</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>other-java</id>
                <goals><goal>test</goal></goals>
                <configuration>
                  <!-- These only read the product's files. -->
                  <excludes>
                    <exclude>ApiComparisonTest</exclude>
                    <exclude>ArchitectureTest</exclude>
                  </excludes>
                  <reportNameSuffix>other-java</reportNameSuffix>
                  <systemPropertyVariables>
                    <product.java>${other.java}</product.java>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
