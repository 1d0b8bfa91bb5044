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

  <artifactId>alces-howl-matcher</artifactId>
  <name>Alces howl-matcher</name>
  <description>Matching under Flat and Orderless heads, and Wolfram-style evaluation</description>

  <properties>
    <module.name>dev.alces.howl</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.alces</groupId>
      <artifactId>alces-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apfloat</groupId>
      <artifactId>apfloat</artifactId>
      <version>1.14.0</version>
    </dependency>
  </dependencies>
</project>
