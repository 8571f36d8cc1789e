<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.rubricator.eclipse.xmlEditorTester" class="org.rubricator.eclipse.XmlEditorTester"
                    type="org.eclipse.ui.IEditorPart" namespace="org.rubricator.eclipse" properties="showsXml"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rubricator.eclipse.inXmlEditor">
      <with variable="activeEditor">
        <instanceof value="org.eclipse.ui.IEditorPart"/>
        <test property="org.rubricator.eclipse.showsXml" forcePluginActivation="true"/>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.rubricator.eclipse.commands" name="Rubricator"/>
    <command id="org.rubricator.eclipse.annotate" categoryId="org.rubricator.eclipse.commands"
             name="%annotate.name" description="%annotate.description"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.rubricator.eclipse.annotate" icon="icons/rubricator.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.rubricator.eclipse.annotate" class="org.rubricator.eclipse.AnnotateHandler">
      <enabledWhen>
        <reference definitionId="org.rubricator.eclipse.inXmlEditor"/>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.rubricator.eclipse.annotate" sequence="M1+M2+A" contextId="org.eclipse.ui.textEditorScope"
         schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- Every text editor registers this menu id beside its own. -->
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.rubricator.eclipse.annotate">
        <visibleWhen>
          <reference definitionId="org.rubricator.eclipse.inXmlEditor"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.rubricator.eclipse.views" name="Rubricator"/>
    <view id="org.rubricator.eclipse.report" category="org.rubricator.eclipse.views" name="Rubricator"
          class="org.rubricator.eclipse.ReportView" icon="icons/rubricator.png"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.rubricator.eclipse.report" relative="org.eclipse.ui.views.ProblemView" relationship="stack"
            visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
