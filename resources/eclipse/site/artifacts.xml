<?xml version="1.0" encoding="UTF-8"?>
<?artifactRepository version='1.1.0'?>
<repository name="Rubricator" type="org.eclipse.equinox.p2.artifact.repository.simpleRepository" version="1">
  <!-- The variables in these rules are p2's own. -->
  <mappings>
    <rule filter="(classifier=osgi.bundle)" output="${repoUrl}/plugins/${id}_${version}.jar"/>
    <rule filter="(classifier=org.eclipse.update.feature)" output="${repoUrl}/features/${id}_${version}.jar"/>
  </mappings>
  <artifacts>
    <artifact classifier="osgi.bundle" id="org.rubricator.eclipse" version="${release}">
      <properties>
        <property name="artifact.size" value="${bundle.size}"/>
        <property name="download.size" value="${bundle.size}"/>
        <property name="download.checksum.sha-256" value="${bundle.checksum}"/>
      </properties>
    </artifact>
    <artifact classifier="org.eclipse.update.feature" id="org.rubricator.eclipse.feature" version="${release}">
      <properties>
        <property name="artifact.size" value="${feature.size}"/>
        <property name="download.size" value="${feature.size}"/>
        <property name="download.checksum.sha-256" value="${feature.checksum}"/>
        <property name="download.contentType" value="application/zip"/>
      </properties>
    </artifact>
  </artifacts>
</repository>
