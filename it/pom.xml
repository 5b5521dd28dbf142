<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hydrobuild</groupId>
    <artifactId>hydro-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>hydro-it</artifactId>
  <packaging>pom</packaging>
  <description>Small projects, one to a folder, that use the plugin as a user would.</description>

  <properties>
    <skipTests>false</skipTests>
    <invoker.skip>${skipTests}</invoker.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <examples>${project.basedir}/../examples</examples>
  </properties>

  <!-- What is installed for the projects to use. -->
  <dependencies>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-cli</artifactId>
      <version>${project.version}</version>
      <classifier>runnable</classifier>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-spark</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-dsl-kotlin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hydrobuild</groupId>
      <artifactId>hydro-engine-dl4j</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <executions>
          <execution>
            <id>install-hydro</id>
            <goals>
              <goal>install</goal>
            </goals>
          </execution>
          <execution>
            <id>projects</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <projectsDirectory>${project.basedir}</projectsDirectory>
              <pomIncludes>
                <pomInclude>*/pom.xml</pomInclude>
                <!-- It starts with no POM. -->
                <pomInclude>init-from-csv</pomInclude>
              </pomIncludes>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <properties>
                <!-- A daily record for any project that needs one: date,rain,air,flow from 2010 to 2021. -->
                <synthetic.river>${examples}/quickstart/data/synthetic-river.csv</synthetic.river>
                <!-- For POMs in subfolders, which the invoker does not filter. -->
                <hydro.version>${project.version}</hydro.version>
              </properties>
              <scriptVariables>
                <syntheticRiver>${examples}/quickstart/data/synthetic-river.csv</syntheticRiver>
                <mavenHome>${maven.home}</mavenHome>
                <hydroVersion>${project.version}</hydroVersion>
                <nestedBuild>${project.basedir}/nested-build.groovy</nestedBuild>
              </scriptVariables>
            </configuration>
          </execution>
          <execution>
            <id>examples</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <projectsDirectory>${examples}</projectsDirectory>
              <pomIncludes>
                <pomInclude>quickstart/pom.xml</pomInclude>
              </pomIncludes>
              <cloneProjectsTo>${project.build.directory}/examples</cloneProjectsTo>
              <postBuildHookScript>../../../verify-quickstart</postBuildHookScript>
            </configuration>
          </execution>
          <execution>
            <!-- The papers' examples take minutes to train, so they are only compiled here. -->
            <id>papers</id>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <projectsDirectory>${examples}</projectsDirectory>
              <pomExcludes>
                <pomExclude>quickstart/pom.xml</pomExclude>
                <pomExclude>synthetic-records/pom.xml</pomExclude>
              </pomExcludes>
              <cloneProjectsTo>${project.build.directory}/papers</cloneProjectsTo>
              <goals combine.self="override">
                <goal>hydro:compile</goal>
              </goals>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>
            <goal>verify</goal>
          </goals>
          <preBuildHookScript>setup</preBuildHookScript>
          <postBuildHookScript>verify</postBuildHookScript>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <timeoutInSeconds>600</timeoutInSeconds>
          <!-- Maven 3.8 cannot download one file twice at once. So a project that needs something new from a
               repository has an invoker.ordinal of its own, and runs alone before the rest. -->
          <parallelThreads>2</parallelThreads>
          <!-- Each Maven lives for a second or two, which the optimising compiler would only slow down. -->
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Builds the quickstart where it lies, with the Hydro that has just been installed. -->
      <id>quickstart</id>
      <properties>
        <skipTests>true</skipTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>quickstart</id>
                <phase>install</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration combine.self="override">
                  <skipInvocation>false</skipInvocation>
                  <pom>${examples}/quickstart/pom.xml</pom>
                  <settingsFile>quickstart-settings.xml</settingsFile>
                  <mergeUserSettings>true</mergeUserSettings>
                  <goals>
                    <goal>verify</goal>
                  </goals>
                  <streamLogs>true</streamLogs>
                  <noLog>true</noLog>
                  <suppressSummaries>true</suppressSummaries>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
