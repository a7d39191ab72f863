<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>variations</artifactId>
  <version>1.0</version>

  <properties>
    <cutlab.version>0.1.0</cutlab.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- The problem and the engines. CutLab provides them when it loads the jar. -->
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-models</artifactId>
      <version>${cutlab.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-testkit</artifactId>
      <version>${cutlab.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>variations</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
