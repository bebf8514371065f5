<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of the Maven build that need KNIME. pom.xml calls the two targets. -->
<project name="knime" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property environment="env"/>
  <property name="knime.out" location="${project.build.directory}"/>
  <condition property="knime.plugins" value="${env.KNIME_HOME}/plugins">
    <matches string="${env.KNIME_HOME}" pattern="^[^$]"/>
  </condition>

  <!-- A bundle is a jar, a folder of jars, or a folder of classes. -->
  <macrodef name="knime-installed">
    <sequential>
      <fail message="KNIME_HOME is ${env.KNIME_HOME}, but its plugins folder has no org.knime.core.ui. Set it to the folder of KNIME 5.8 or later that holds plugins/ (on macOS, Contents/Eclipse inside the app), or unset it.">
        <condition>
          <resourcecount count="0">
            <dirset dir="${knime.plugins}" includes="org.knime.core.ui_*" erroronmissingdir="false"/>
          </resourcecount>
        </condition>
      </fail>
      <selector id="knime.bundles">
        <filename regex="^org\.(knime\.(core|base|shared|filehandling\.core|ext\.svg)|apache\.xmlbeans|eclipse\.(osgi|equinox\.(common|registry)|core\.runtime)_)|jackson-(annotations|core|databind)"/>
      </selector>
      <path id="knime.installed">
        <fileset dir="${knime.plugins}" includes="*.jar */*.jar */lib/*.jar">
          <selector refid="knime.bundles"/>
        </fileset>
        <dirset dir="${knime.plugins}" includes="*"><selector refid="knime.bundles"/></dirset>
      </path>
    </sequential>
  </macrodef>

  <!-- Writes the class path that the main sources compile against to knime.classpath. -->
  <target name="classpath">
    <delete dir="${knime.out}/knime-api"/>
    <mkdir dir="${knime.out}/knime-api"/>
    <javac srcdir="${basedir}/src/knime-api" destdir="${knime.out}/knime-api" release="17"
        encoding="UTF-8" includeantruntime="false"/>
    <condition property="knime.real">
      <and><isset property="knime.plugins"/><equals arg1="${knime.api}" arg2="installed"/></and>
    </condition>
    <knime-installed if:set="knime.real"/>
    <path id="knime.api" if:set="knime.real"><path refid="knime.installed"/></path>
    <path id="knime.api" unless:set="knime.real" location="${knime.out}/knime-api"/>
    <pathconvert property="knime.current">
      <path><path refid="maven.compile.classpath"/><path refid="knime.api"/></path>
    </pathconvert>

    <!-- Maven does not notice this class path change, so drop what was compiled against another. -->
    <echo file="${knime.out}/knime.classpath" append="true" message=" "/>
    <loadfile property="knime.previous" srcfile="${knime.out}/knime.classpath" encoding="UTF-8"/>
    <condition property="knime.same"><equals arg1="${knime.previous}" arg2="${knime.current}" trim="true"/></condition>
    <delete dir="${knime.out}/classes/org/subseq/knime" unless:set="knime.same"/>
    <echo file="${knime.out}/knime.classpath" message="${knime.current}" encoding="UTF-8"/>

    <!-- For Eclipse: build.properties names these. -->
    <copy todir="${knime.out}/lib">
      <restrict><path refid="maven.compile.classpath"/><name name="*.jar"/></restrict>
      <regexpmapper from="([a-z][a-z0-9-]*)-[0-9.]+\.jar$$" to="\1.jar"/>
    </copy>
  </target>

  <!-- Builds src/knime-test as a bundle, and runs it beside the packaged jar in KNIME's Equinox. -->
  <target name="tests">
    <echo unless:set="knime.plugins" level="warning"
        message="The KNIME tests did not run: KNIME_HOME is not set. Set it to a KNIME 5.8 or later to run them."/>
    <sequential if:set="knime.plugins">
      <knime-installed/>
      <property name="knime.tests" location="${knime.out}/knime-test"/>
      <property name="knime.test" value=".*"/>
      <delete dir="${knime.tests}"/>
      <mkdir dir="${knime.tests}/tmp"/>
      <copy todir="${knime.tests}/bundle"><fileset dir="${basedir}/src/knime-test/resources"/></copy>
      <path id="knime.junit">
        <restrict>
          <path refid="maven.test.classpath"/>
          <name regex="(junit-|assertj-|opentest4j-|apiguardian-)[^/\\]*\.jar$$"/>
        </restrict>
      </path>
      <javac srcdir="${basedir}/src/knime-test/java:${basedir}/src/test/java" sourcepath=""
          includes="org/subseq/knimetest/ org/subseq/browser/" destdir="${knime.tests}/bundle" release="17"
          encoding="UTF-8" debug="true" nowarn="true" includeantruntime="false">
        <compilerarg value="-proc:none"/>
        <classpath><path refid="knime.junit"/><path refid="knime.installed"/></classpath>
      </javac>
      <!-- The nodes that exist only in tests are a fragment of the bundle, and see all of it. -->
      <copy todir="${knime.tests}/trial"><fileset dir="${basedir}/src/knime-test/trial" includes="META-INF/"/></copy>
      <javac srcdir="${basedir}/src/knime-test/trial/java:${basedir}/src/test/java" sourcepath=""
          includes="org/subseq/knime/StoredPictures.java org/subseq/*/trial/*" destdir="${knime.tests}/trial"
          release="17" encoding="UTF-8" debug="true" nowarn="true" includeantruntime="false">
        <compilerarg value="-proc:none"/>
        <classpath><pathelement location="${knime.out}/subseq.jar"/><path refid="knime.installed"/></classpath>
      </javac>
      <java classname="org.subseq.knimetest.Equinox" fork="true" dir="${basedir}" maxmemory="1g"
          timeout="900000" resultproperty="knime.status" output="${knime.tests}/output.txt">
        <jvmarg value="-ea"/>
        <sysproperty key="knime.globaltimer.disable" value="true"/>
        <sysproperty key="java.awt.headless" value="true"/>
        <sysproperty key="java.io.tmpdir" value="${knime.tests}/tmp"/>
        <sysproperty key="log4j2.StatusLogger.level" value="OFF"/>
        <sysproperty key="subseq.jar" value="${knime.out}/subseq.jar"/>
        <sysproperty key="subseq.signatures" value="${knime.out}/knime-api"/>
        <syspropertyset><propertyref name="knime.rewrite"/><propertyref name="knime.saved"/></syspropertyset>
        <classpath>
          <fileset dir="${knime.plugins}" includes="org.eclipse.osgi_*.jar"/>
          <path refid="knime.junit"/>
          <pathelement location="${knime.tests}/bundle"/>
        </classpath>
        <arg file="${knime.plugins}"/>
        <arg file="${knime.tests}"/>
        <arg value="${knime.test}"/>
      </java>
      <loadfile property="knime.summary" srcfile="${knime.tests}/summary.txt" quiet="true"/>
      <property name="knime.summary" value="KNIME did not start, or did not finish."/>
      <fail message="${knime.summary}${line.separator}KNIME's log is ${knime.tests}/output.txt">
        <condition><not><equals arg1="${knime.status}" arg2="0"/></not></condition>
      </fail>
      <echo level="warning" message="${knime.summary}"/>
    </sequential>
  </target>
</project>
