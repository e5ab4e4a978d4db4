<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven only fetches jars and runs Checkstyle. runner/implementations/libraries/ion-java.ts compiles the adapter. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>ion-conformance</groupId>
  <artifactId>ion-java-adapter</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Without -Dion.version the library comes from a working copy. -->
    <profile>
      <id>published</id>
      <activation>
        <property><name>ion.version</name></property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.amazon.ion</groupId>
          <artifactId>ion-java</artifactId>
          <version>${ion.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-checkstyle-plugin</artifactId>
          <version>3.6.0</version>
          <configuration>
            <configLocation>google_checks.xml</configLocation>
            <sourceDirectories>
              <sourceDirectory>src</sourceDirectory>
              <sourceDirectory>findings</sourceDirectory>
            </sourceDirectories>
            <violationSeverity>warning</violationSeverity>
            <consoleOutput>true</consoleOutput>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>com.puppycrawl.tools</groupId>
              <artifactId>checkstyle</artifactId>
              <version>12.3.1</version>
            </dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
