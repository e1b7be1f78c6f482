<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.troymm</groupId>
    <artifactId>troy-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>troy-calibration</artifactId>
  <description>Estimates of dynamics and client flow from prices and quote logs.</description>
  <dependencies>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-carry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-dynamics-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-intensity-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-market-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
