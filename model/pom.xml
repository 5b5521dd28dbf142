<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-model</artifactId>
  <description>Heads, the trained model and its archive.</description>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-physics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-cpu</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
