<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>river</artifactId>
  <version>1.0</version>
  <packaging>hydro-model</packaging>

  <properties>
    <!-- The trials are over before the optimising compiler would be. -->
    <hydro.jvmArguments>-XX:TieredStopAtLevel=1,-XX:+UseSerialGC</hydro.jvmArguments>
  </properties>

  <profiles>
    <profile>
      <!-- Only to find the jars from which verify.groovy sets up a cluster. -->
      <id>cluster</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-core_2.13</artifactId>
          <version>4.3.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <groupId>org.hydrobuild</groupId>
        <artifactId>hydro-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
