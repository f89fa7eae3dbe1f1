<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geomis</groupId>
    <artifactId>mis-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>mis-all</artifactId>
  <description>One dependency that brings every engine and backend.</description>

  <properties>
    <!-- It has no classes. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <!-- For a longer search, raise it on the command line, with another -Dgeomis.tck.seed. -->
    <geomis.tck.trials>50</geomis.tck.trials>
  </properties>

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
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-quadtree</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-hypercube</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-augmenting</artifactId>
    </dependency>
    <dependency>
      <groupId>org.geomis</groupId>
      <artifactId>mis-tck</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <geomis.tck.trials>${geomis.tck.trials}</geomis.tck.trials>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
