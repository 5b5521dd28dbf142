<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example.it</groupId>
    <artifactId>nd4j-reactor</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>lower</artifactId>
  <packaging>hydro-model</packaging>
</project>
