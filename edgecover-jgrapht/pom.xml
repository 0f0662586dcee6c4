<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.edgecover</groupId>
    <artifactId>edgecover-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>edgecover-jgrapht</artifactId>
  <description>Counts, marginals and samples for JGraphT graphs.</description>

  <dependencies>
    <dependency>
      <groupId>org.edgecover</groupId>
      <artifactId>edgecover-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>${jgrapht.version}</version>
    </dependency>
  </dependencies>
</project>
