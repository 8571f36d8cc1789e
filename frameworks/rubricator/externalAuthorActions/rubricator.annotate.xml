<?xml version="1.0" encoding="UTF-8"?>
<authorAction xmlns="http://www.oxygenxml.com/ns/author/external-action" id="rubricator.annotate">
  <name>Annotate selection</name>
  <description>Suggests tags for the people, places and dates in the selection, as tracked changes.</description>
  <operations>
    <operation id="org.rubricator.oxygen.AnnotateOperation">
      <xpathCondition>true()</xpathCondition>
      <arguments/>
    </operation>
  </operations>
</authorAction>
