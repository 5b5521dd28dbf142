<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-runtime</artifactId>
  <description>Loads a packaged model and predicts with it.</description>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
