<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.alces</groupId>
    <artifactId>alces</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>alces-strategies</artifactId>
  <name>Alces strategies</name>
  <description>Strategies as values, and traversals</description>

  <properties>
    <module.name>dev.alces.strategies</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.alces</groupId>
      <artifactId>alces-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.alces</groupId>
      <artifactId>alces-kernel</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
