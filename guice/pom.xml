<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.troymm</groupId>
    <artifactId>troy-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>troy-guice</artifactId>
  <description>TroyModule, for applications that embed Troy through Guice.</description>
  <dependencies>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-config</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- The built-in plugins, so that one dependency is enough to quote. -->
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-dynamics-ou</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-dynamics-nested-ou</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-solver-riccati</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-solver-two-scale</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
