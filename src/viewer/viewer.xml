<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven calls these targets. They need Node.js with npm, which installs what package-lock.json names. -->
<project name="viewer">
  <property name="viewer" location="src/viewer"/>
  <condition property="npm" value="npm.cmd" else="npm"><os family="windows"/></condition>
  <uptodate property="installed" srcfile="${viewer}/package-lock.json"
      targetfile="${viewer}/node_modules/.package-lock.json"/>
  <presetdef name="npm"><exec executable="${npm}" dir="${viewer}" failonerror="true"/></presetdef>

  <target name="install" unless="installed">
    <npm><arg line="ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error"/></npm>
  </target>

  <target name="bundle" depends="install">
    <npm>
      <arg line="run --silent bundle --"/>
      <arg value="--outdir=${project.build.outputDirectory}/org/subseq/picture/view"/>
    </npm>
  </target>

  <target name="check" depends="install">
    <npm><arg line="run --silent check"/></npm>
  </target>
</project>
