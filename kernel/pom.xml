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

  <artifactId>alces-kernel</artifactId>
  <name>Alces kernel</name>
  <description>Terms, rules, matching, and the lazy evaluator with its compiler</description>

  <properties>
    <module.name>dev.alces.kernel</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.collections</groupId>
      <artifactId>eclipse-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The strategies' tests use these tests' fixtures. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <!-- Maven resolves this jar even in a build that compiles no tests. -->
            <configuration>
              <skip>false</skip>
              <archive combine.self="override"/>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
