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
    <node category-path="/community/subseq" factory-class="org.subseq.knime.msa.AlignFamilyNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.family.FamilyNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.nearest.NearestNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.tree.TreeNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.bounded.BoundedNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.repetitionfree.RepetitionFreeNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.geneorder.GeneOrderNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.runlength.RunLengthNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.tandem.TandemNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.repeats.RepeatsNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.power.PowerNodeFactory"/>
    <node category-path="/community/subseq" factory-class="org.subseq.knime.letterrepeats.LetterRepeatsNodeFactory"/>
  </extension>
  <!-- A file with one of these endings becomes a Sequence Reader when it is dropped on the canvas. -->
  <extension point="org.knime.workbench.repository.registeredFileExtensions">
    <FileExtensionMapping NodeFactory="org.subseq.knime.read.ReadNodeFactory">
      <FileExtension extension=".fasta"/><FileExtension extension=".fasta.gz"/>
      <FileExtension extension=".fa"/><FileExtension extension=".fa.gz"/>
      <FileExtension extension=".fas"/><FileExtension extension=".fas.gz"/>
      <FileExtension extension=".fna"/><FileExtension extension=".fna.gz"/>
      <FileExtension extension=".faa"/><FileExtension extension=".faa.gz"/>
      <FileExtension extension=".ffn"/><FileExtension extension=".ffn.gz"/>
      <FileExtension extension=".afa"/><FileExtension extension=".afa.gz"/>
      <FileExtension extension=".fastq"/><FileExtension extension=".fastq.gz"/>
      <FileExtension extension=".fq"/><FileExtension extension=".fq.gz"/>
      <FileExtension extension=".gb"/><FileExtension extension=".gb.gz"/>
      <FileExtension extension=".gbk"/><FileExtension extension=".gbk.gz"/>
      <FileExtension extension=".gbff"/><FileExtension extension=".gbff.gz"/>
      <FileExtension extension=".genbank"/><FileExtension extension=".genbank.gz"/>
      <FileExtension extension=".gp"/><FileExtension extension=".gp.gz"/>
      <FileExtension extension=".embl"/><FileExtension extension=".embl.gz"/>
      <FileExtension extension=".swiss"/><FileExtension extension=".swiss.gz"/>
      <FileExtension extension=".aln"/><FileExtension extension=".aln.gz"/>
      <FileExtension extension=".clustal"/><FileExtension extension=".clustal.gz"/>
      <FileExtension extension=".sto"/><FileExtension extension=".sto.gz"/>
      <FileExtension extension=".stk"/><FileExtension extension=".stk.gz"/>
      <FileExtension extension=".sth"/><FileExtension extension=".sth.gz"/>
      <FileExtension extension=".phy"/><FileExtension extension=".phy.gz"/>
      <FileExtension extension=".phylip"/><FileExtension extension=".phylip.gz"/>
      <FileExtension extension=".nex"/><FileExtension extension=".nex.gz"/>
      <FileExtension extension=".nexus"/><FileExtension extension=".nexus.gz"/>
      <FileExtension extension=".nxs"/><FileExtension extension=".nxs.gz"/>
      <FileExtension extension=".msf"/><FileExtension extension=".msf.gz"/>
      <FileExtension extension=".gff"/><FileExtension extension=".gff.gz"/>
      <FileExtension extension=".gff3"/><FileExtension extension=".gff3.gz"/>
      <FileExtension extension=".gtf"/><FileExtension extension=".gtf.gz"/>
      <FileExtension extension=".bed"/><FileExtension extension=".bed.gz"/>
      <FileExtension extension=".grimm"/><FileExtension extension=".grimm.gz"/>
      <FileExtension extension=".unimog"/><FileExtension extension=".unimog.gz"/>
    </FileExtensionMapping>
  </extension>
</plugin>
