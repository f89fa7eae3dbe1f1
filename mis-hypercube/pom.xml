<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-hypercube</artifactId>
  <description>The cell geometry of the quadtree engine for 1 to 8 dimensions.</description>

  <dependencies>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-quadtree</artifactId>
    </dependency>
  </dependencies>
</project>
