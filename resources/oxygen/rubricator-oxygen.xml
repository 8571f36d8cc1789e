<?xml version="1.0" encoding="UTF-8"?>
<!-- The add-on descriptor: the address to give to Oxygen. The archive must lie beside it. -->
<extensions xmlns="http://www.oxygenxml.com/ns/extension">
  <extension id="org.rubricator">
    <location href="rubricator-oxygen-${project.version}.zip"/>
    <version>${project.version}</version>
    <oxy_version>26.0+</oxy_version>
    <type>plugin</type>
    <author>Rubricator</author>
    <name>Rubricator</name>
    <description>
      <html xmlns="http://www.w3.org/1999/xhtml">
        <head>
          <title>Rubricator</title>
        </head>
        <body>
          <p>${project.description}</p>
        </body>
      </html>
    </description>
    <license>Rubricator is under the Apache License 2.0: https://www.apache.org/licenses/LICENSE-2.0
The archive holds that text, and the licences of the libraries in it.</license>
  </extension>
</extensions>
