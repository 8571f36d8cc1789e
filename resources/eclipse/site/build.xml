<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the p2 update site around the bundle. With one bundle, filling in p2's metadata is simpler than starting p2. -->
<project default="site">
  <property name="site" location="${build.folder}/rubricator-eclipse-${release}"/>
  <property name="bundle" location="${site}/plugins/org.rubricator.eclipse_${release}.jar"/>
  <property name="feature" location="${site}/features/org.rubricator.eclipse.feature_${release}.jar"/>
  <dirname property="templates" file="${ant.file}"/>

  <macrodef name="fill">
    <attribute name="name"/>
    <sequential>
      <copy file="${templates}/@{name}" todir="${site}" encoding="UTF-8">
        <filterchain><expandproperties/></filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="site">
    <delete dir="${site}"/>
    <delete file="${site}.zip"/>
    <copy file="${build.folder}/org.rubricator.eclipse_${release}.jar" tofile="${bundle}"/>
    <fill name="feature.xml"/>
    <zip destfile="${feature}" basedir="${site}" includes="feature.xml"/>
    <delete file="${site}/feature.xml"/>

    <length file="${bundle}" property="bundle.size"/>
    <length file="${feature}" property="feature.size"/>
    <checksum file="${bundle}" algorithm="SHA-256" property="bundle.checksum"/>
    <checksum file="${feature}" algorithm="SHA-256" property="feature.checksum"/>
    <fill name="artifacts.xml"/>

    <loadresource property="bundle.requirements">
      <zipentry zipfile="${bundle}" name="META-INF/MANIFEST.MF"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\r?\n " replace="" flags="g"/>
          <replaceregex pattern=".*Require-Bundle: (\S+).*" replace="\1" flags="s"/>
          <replaceregex pattern="([^,]+),?" flags="g"
                        replace="&lt;required namespace='osgi.bundle' name='\1' range='0.0.0'/>"/>
        </tokenfilter>
      </filterchain>
    </loadresource>
    <fill name="content.xml"/>
    <zip destfile="${site}.zip" basedir="${site}"/>
  </target>
</project>
