<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hydro-engine-dl4j</artifactId>
  <description>The engine on Deeplearning4j. Whoever runs it adds an ND4J backend.</description>

  <properties>
    <dl4j.version>1.0.0-M2.1</dl4j.version>
    <!-- What the tests run on. The cuda profile changes both. -->
    <backend.artifact>nd4j-native</backend.artifact>
    <backend.engine>nd4j</backend.engine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.deeplearning4j</groupId>
      <artifactId>deeplearning4j-nn</artifactId>
      <version>${dl4j.version}</version>
    </dependency>
    <dependency>
      <!-- Unlike its -platform twin, a backend brings the native code of this machine alone. -->
      <groupId>org.nd4j</groupId>
      <artifactId>${backend.artifact}</artifactId>
      <version>${dl4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <!-- On arrays this small, more threads only wait for each other. -->
            <OMP_NUM_THREADS>1</OMP_NUM_THREADS>
          </environmentVariables>
          <systemPropertyVariables>
            <expected.engine>${backend.engine}</expected.engine>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
