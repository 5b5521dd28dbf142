<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hydro-engine-cpu</artifactId>
  <description>The engine on the Java Vector API.</description>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
