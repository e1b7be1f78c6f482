<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own, outside Troy's build. Run "mvn install" in Troy first, then "mvn package" here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>desk-plugin</artifactId>
  <version>1.0.0</version>
  <description>A dynamics, a fill kernel and an execution cost for Troy.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <troy.version>0.2.0</troy.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.troymm</groupId>
        <artifactId>troy-bom</artifactId>
        <version>${troy.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Troy supplies these when it runs. -->
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-dynamics-spi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-intensity-spi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-cost-spi</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.troymm</groupId>
      <artifactId>troy-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- On the class path, the contracts check META-INF/services too. -->
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
