<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-quadtree</artifactId>
  <description>The quadtree and path reduction, and its geometry for the plane.</description>

  <dependencies>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-structures</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-intervals</artifactId>
    </dependency>
  </dependencies>
</project>
