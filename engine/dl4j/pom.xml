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
    <cuda.libraries>11.6-8.3-1.5.7</cuda.libraries>
    <cuda.platform>linux-x86_64</cuda.platform>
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
    <!-- In the worker, DL4J's old versions of these would displace those that the readers need. -->
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.22.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
      <version>1.22.1</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.20.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <!-- Unlike its -platform twin, a backend brings the native code of this machine alone. -->
      <groupId>org.nd4j</groupId>
      <artifactId>${backend.artifact}</artifactId>
      <version>${dl4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-cpu</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Native code prints to the standard output, which Surefire would otherwise keep for itself. -->
          <forkNode implementation="org.apache.maven.plugin.surefire.extensions.SurefireForkNodeFactory"/>
          <environmentVariables>
            <!-- On arrays this small, more threads only wait for each other. -->
            <OMP_NUM_THREADS>1</OMP_NUM_THREADS>
            <NVIDIA_TF32_OVERRIDE>0</NVIDIA_TF32_OVERRIDE>
          </environmentVariables>
          <systemPropertyVariables>
            <expected.engine>${backend.engine}</expected.engine>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Runs the same tests on a GPU. -->
      <id>cuda</id>
      <properties>
        <backend.artifact>nd4j-cuda-11.6</backend.artifact>
        <backend.engine>cuda</backend.engine>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.bytedeco</groupId>
          <artifactId>cuda</artifactId>
          <version>${cuda.libraries}</version>
          <classifier>${cuda.platform}-redist</classifier>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <cuda.platform>windows-x86_64</cuda.platform>
      </properties>
    </profile>
  </profiles>
</project>
