<?xml version="1.0" encoding="UTF-8"?>
<!-- The Oxygen add-on. Oxygen loads every jar in lib/. A library that cannot be relocated is
     excluded from the shaded jar in pom.xml, and put into lib/ here. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>oxygen</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>rubricator</baseDirectory>
  <files>
    <file>
      <source>plugin.xml</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
    <file>
      <source>${project.build.directory}/oxygen/rubricator-oxygen.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/lib/${onnx.jar}</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>frameworks</directory>
      <outputDirectory>frameworks</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>resources/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
