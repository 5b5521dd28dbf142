<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>hydro-maven-plugin</name>
  <description>Compiles, trains, validates and packages river models.</description>

  <prerequisites>
    <maven>${oldestMaven}</maven>
  </prerequisites>

  <properties>
    <oldestMaven>3.8.7</oldestMaven>
    <pluginTools>3.16.0</pluginTools>
    <argLine>${shortLivedJvm}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${oldestMaven}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${pluginTools}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${pluginTools}</version>
        <configuration>
          <goalPrefix>hydro</goalPrefix>
          <helpPackageName>org.hydrobuild.maven.help</helpPackageName>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
        </configuration>
        <executions>
          <execution>
            <id>help</id>
            <goals>
              <goal>helpmojo</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
