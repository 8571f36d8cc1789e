<?xml version="1.0" encoding="UTF-8"?>
<?metadataRepository version='1.2.0'?>
<repository name="Rubricator" type="org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository" version="1">
  <units>
    <unit id="org.rubricator.eclipse.category" version="${release}">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Rubricator"/>
        <property name="org.eclipse.equinox.p2.description" value="${description}"/>
        <property name="org.eclipse.equinox.p2.type.category" value="true"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse.category" version="${release}"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse.feature.feature.group"
                  range="[${release},${release}]"/>
      </requires>
      <touchpoint id="null" version="0.0.0"/>
    </unit>

    <unit id="org.rubricator.eclipse.feature.feature.group" version="${release}" singleton="false">
      <update id="org.rubricator.eclipse.feature.feature.group" range="[0.0.0,${release})" severity="0"/>
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Rubricator"/>
        <property name="org.eclipse.equinox.p2.description" value="${description}"/>
        <property name="org.eclipse.equinox.p2.provider" value="Rubricator"/>
        <property name="org.eclipse.equinox.p2.type.group" value="true"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse.feature.feature.group"
                  version="${release}"/>
      </provides>
      <requires>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse" range="[${release},${release}]"/>
        <required namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse.feature.feature.jar"
                  range="[${release},${release}]">
          <filter>(org.eclipse.update.install.features=true)</filter>
        </required>
      </requires>
      <touchpoint id="null" version="0.0.0"/>
      <licenses>
        <license uri="https://www.apache.org/licenses/LICENSE-2.0"
                 url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
      </licenses>
    </unit>

    <unit id="org.rubricator.eclipse.feature.feature.jar" version="${release}">
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Rubricator"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse.feature.feature.jar"
                  version="${release}"/>
        <provided namespace="org.eclipse.equinox.p2.eclipse.type" name="feature" version="1.0.0"/>
        <provided namespace="org.eclipse.update.feature" name="org.rubricator.eclipse.feature" version="${release}"/>
      </provides>
      <filter>(org.eclipse.update.install.features=true)</filter>
      <artifacts>
        <artifact classifier="org.eclipse.update.feature" id="org.rubricator.eclipse.feature" version="${release}"/>
      </artifacts>
      <touchpoint id="org.eclipse.equinox.p2.osgi" version="1.0.0"/>
      <touchpointData>
        <instructions>
          <instruction key="zipped">true</instruction>
        </instructions>
      </touchpointData>
    </unit>

    <unit id="org.rubricator.eclipse" version="${release}" generation="2">
      <update id="org.rubricator.eclipse" range="[0.0.0,${release})" severity="0"/>
      <properties>
        <property name="org.eclipse.equinox.p2.name" value="Rubricator"/>
      </properties>
      <provides>
        <provided namespace="org.eclipse.equinox.p2.iu" name="org.rubricator.eclipse" version="${release}"/>
        <provided namespace="osgi.bundle" name="org.rubricator.eclipse" version="${release}"/>
        <provided namespace="org.eclipse.equinox.p2.eclipse.type" name="bundle" version="1.0.0"/>
      </provides>
      <requires>
        ${bundle.requirements}
        <requiredProperties namespace="osgi.ee" match="(&amp;(osgi.ee=JavaSE)(version=17))"/>
      </requires>
      <artifacts>
        <artifact classifier="osgi.bundle" id="org.rubricator.eclipse" version="${release}"/>
      </artifacts>
      <touchpoint id="org.eclipse.equinox.p2.osgi" version="1.0.0"/>
      <touchpointData>
        <instructions>
          <instruction key="manifest">Bundle-SymbolicName: org.rubricator.eclipse;singleton:=true&#10;Bundle-Version: ${release}</instruction>
        </instructions>
      </touchpointData>
    </unit>
  </units>
</repository>
