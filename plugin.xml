<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="subseq" name="Subseq" icon="icons/subseq.png" locked="false"
        description="Find what sequences share, under constraints"/>
  </extension>
  <!-- Workflows store these class names, so they never change. -->
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/subseq" factory-class="org.subseq.knime.read.ReadNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.write.WriteNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.find.FindNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.lcs.LcsNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.motif.MotifNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.align.AlignNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.family.FamilyNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.bounded.BoundedNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.repetitionfree.RepetitionFreeNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.runlength.RunLengthNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.tandem.TandemNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.repeats.RepeatsNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.power.PowerNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.letterrepeats.LetterRepeatsNodeFactory"/>
  </extension>
</plugin>
