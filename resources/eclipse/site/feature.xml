<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rubricator.eclipse.feature" label="Rubricator" version="${release}" provider-name="Rubricator">
  <description>${description}</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <plugin id="org.rubricator.eclipse" version="${release}" unpack="false"/>
</feature>
