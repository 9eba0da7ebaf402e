<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>front</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Where momip-0.1.0-maven-repository.zip was unpacked. -->
    <momip.repository>${project.baseUri}momip-0.1.0-maven-repository</momip.repository>
  </properties>

  <repositories>
    <repository>
      <id>momip</id>
      <url>${momip.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.momip</groupId>
      <artifactId>momip</artifactId>
      <version>0.1.0</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>org.momip.example.front.WriteFront</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
