<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-physics</artifactId>
  <description>Formulas and models of physical hydrology.</description>

  <properties>
    <argLine>${shortLivedJvm}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-series</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
