<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.it</groupId>
  <artifactId>libraries</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>
  <description>Both versions of the library. The second is written by setup.groovy.</description>

  <modules>
    <module>../library</module>
    <module>../library-2</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
    </plugins>
  </build>
</project>
