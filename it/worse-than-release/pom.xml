<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>improving-river</artifactId>
  <version>${revision}</version>
  <packaging>hydro-model</packaging>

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
