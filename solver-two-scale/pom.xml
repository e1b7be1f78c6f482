<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.troymm</groupId>
    <artifactId>troy-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>troy-solver-two-scale</artifactId>
  <description>A near-optimal policy in milliseconds.</description>
  <dependencies>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-solver-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-solver-riccati</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
