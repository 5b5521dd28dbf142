<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-cli</artifactId>
  <description>One command for each goal: the plugin's worker, and a program in its own right.</description>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-sources</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-training</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-evaluation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
