<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>paper-examples</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>Gathers the examples, whose POMs stand alone, so that one Maven compiles them all.</description>

  <!-- Filled in by setup.groovy. -->
  <modules/>
</project>
