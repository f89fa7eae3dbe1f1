<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-records</artifactId>
  <description>Rows to objects: the layouts, the reading of a file, numbers and times.</description>

  <dependencies>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-maps</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.carrotsearch</groupId>
      <artifactId>hppc</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>
</project>
