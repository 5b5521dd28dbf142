<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>nd4j-reactor</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>ND4J cannot load twice in one process, yet two modules train on it in one build.</description>

  <modules>
    <module>upper</module>
    <module>lower</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.hydrobuild</groupId>
        <artifactId>hydro-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
        <configuration>
          <outputDirectory>${project.build.directory}/${hydro.engine}</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
