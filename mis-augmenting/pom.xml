<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-augmenting</artifactId>
  <description>The near-optimal engine for any shape, and its quadtree guard.</description>

  <properties>
    <!-- These tests search for long enough to gain from the optimizing compiler. -->
    <argLine>-XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-intervals</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-structures</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-hypercube</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
