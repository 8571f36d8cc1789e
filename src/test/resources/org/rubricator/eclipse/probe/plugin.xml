<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rubricator.eclipse.probe.Probe"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rubricator.eclipse.probe.paged" name="Paged editor" class="org.rubricator.eclipse.probe.PagedEditor"/>
  </extension>
</plugin>
