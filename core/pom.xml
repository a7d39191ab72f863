<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutlab</groupId>
    <artifactId>cutlab</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cutlab-core</artifactId>
  <description>Problems, solvers, budgets, results and the registry.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
