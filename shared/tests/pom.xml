<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>loopwright</groupId>
    <artifactId>loopwright-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>loopwright-shared-tests</artifactId>
  <description>The tests of shared as a module that no other waits for. Only bin/test uses it</description>

  <properties>
    <!-- The module shared checks the format of these sources. -->
    <spotless.skip>true</spotless.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>loopwright</groupId>
      <artifactId>loopwright-shared</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.4.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>../target/tests</directory>
    <testSourceDirectory>../src/test/java</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <workingDirectory>${project.basedir}/..</workingDirectory>
          <classesDirectory>${project.basedir}/../target/classes</classesDirectory>
          <reportsDirectory>${project.basedir}/../target/surefire-reports</reportsDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
