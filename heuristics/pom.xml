<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cutlab</groupId>
    <artifactId>cutlab</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cutlab-heuristics</artifactId>
  <description>Heuristics for the coil problem.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-models</artifactId>
    </dependency>
    <!-- Not used here. Projects that depend on this artifact have always got the default solver with it. -->
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-colgen</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.optaplanner</groupId>
      <artifactId>optaplanner-core</artifactId>
      <!-- The score is computed incrementally, without a rule engine. -->
      <exclusions>
        <exclusion>
          <groupId>org.optaplanner</groupId>
          <artifactId>optaplanner-constraint-drl</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.optaplanner</groupId>
          <artifactId>optaplanner-constraint-streams-drools</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.optaplanner</groupId>
          <artifactId>optaplanner-constraint-streams-bavet</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cutlab</groupId>
      <artifactId>cutlab-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
