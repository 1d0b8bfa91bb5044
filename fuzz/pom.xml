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

  <artifactId>alces-fuzz</artifactId>
  <name>Alces fuzz</name>
  <description>Targets for Jazzer, which fuzz/run fetches and starts</description>

  <properties>
    <module.name>dev.alces.fuzz</module.name>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.alces</groupId>
      <artifactId>alces-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
