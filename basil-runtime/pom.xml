<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.basil</groupId>
    <artifactId>basil-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>basil-runtime</artifactId>
  <description>What a compiled program calls</description>

  <dependencies>
    <dependency>
      <groupId>com.github.javaparser</groupId>
      <artifactId>javaparser-core</artifactId>
      <version>3.28.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
