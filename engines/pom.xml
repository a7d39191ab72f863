<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutlab</groupId>
    <artifactId>cutlab</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cutlab-engines</artifactId>
  <description>The modelling layer, and its adapters to Choco and OR-Tools.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.14.0</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
    </dependency>
  </dependencies>
</project>
