<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutlab</groupId>
    <artifactId>cutlab</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cutlab-models</artifactId>
  <description>The thesis's formulations of the coil problem, as lists of named rules.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-instances</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-engines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
