<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-maps</artifactId>
  <description>Web Mercator, label sizes, anchors, zoom ranges, discs on the globe and JTS outlines.</description>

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
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <!-- Not mis-all, whose tests this module would have to wait for. -->
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-augmenting</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-hypercube</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
