<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>hydro-engine-cpu</artifactId>
  <description>The engine on the Java Vector API.</description>

  <properties>
    <vector.checks>-proc:none</vector.checks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-contract</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!--
            javac 17 always warns of an incubator module, and a later javac cannot see one under "release". So the
            Vector* classes are compiled first and alone, under Error Prone and NullAway, where only errors fail.
          -->
          <execution>
            <id>vector-classes</id>
            <phase>process-resources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/Vector*.java</include>
              </includes>
              <implicit>none</implicit>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-Xlint:-options</arg>
                <arg>${vector.checks}</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/Vector*.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>plain</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>eight-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=32</argLine>
              <reportNameSuffix>eight-lanes</reportNameSuffix>
              <excludedGroups>plain</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>four-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -XX:MaxVectorSize=16</argLine>
              <reportNameSuffix>four-lanes</reportNameSuffix>
              <excludedGroups>plain</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>plain-loops</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1</argLine>
              <reportNameSuffix>plain-loops</reportNameSuffix>
              <groups>plain</groups>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>lint</name>
          <value>!false</value>
        </property>
      </activation>
      <properties>
        <vector.checks>${errorprone} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.hydrobuild</vector.checks>
      </properties>
    </profile>
    <profile>
      <id>quick</id>
      <properties>
        <vector.checks>-proc:none</vector.checks>
      </properties>
    </profile>
    <profile>
      <id>quickstart</id>
      <properties>
        <vector.checks>-proc:none</vector.checks>
      </properties>
    </profile>
  </profiles>
</project>
