<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>river</artifactId>
  <version>1.0</version>
  <packaging>hydro-model</packaging>

  <properties>
    <epochs>2</epochs>
    <limit>-1</limit>
  </properties>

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
