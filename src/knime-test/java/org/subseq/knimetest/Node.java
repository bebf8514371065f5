package org.subseq.knimetest;

import java.util.List;
import java.util.Locale;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlObject;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;

/** Every node, with the least that it needs in order to run. The tests of all nodes use this. */
enum Node {
  LCS("lcs.LcsNodeFactory", "Longest Common Subsequence", "LCS", ""),
  MOTIF(
      "motif.MotifNodeFactory",
      "Motif-Constrained LCS",
      "STR-IC-LCS",
      "'motifs':{'include':'HRD'}"),
  FIND("find.FindNodeFactory", "Motif Finder", "PROSITE", "'include':'HRD'"),
  ALIGN(
      "align.AlignNodeFactory", "Motif-Anchored Alignment", "Needleman-Wunsch", "'include':'HRD'"),
  GENE_ORDER("geneorder.GeneOrderNodeFactory", "Gene Order Comparison", "DCJ", ""),
  ALIGN_FAMILY("msa.AlignFamilyNodeFactory", "Family Alignment", "MSA", "'include':'HRD'"),
  RUN_LENGTH("runlength.RunLengthNodeFactory", "Run-Length LCS", "RLE", ""),
  REPEATS("repeats.RepeatsNodeFactory", "Repeat Decomposition", "LSRS", ""),
  TANDEM("tandem.TandemNodeFactory", "Tandem Repeat Finder", "TRF", ""),
  POWER("power.PowerNodeFactory", "Square and Cube Subsequence", "longest square subsequence", ""),
  LETTER_REPEATS(
      "letterrepeats.LetterRepeatsNodeFactory", "Letter-Duplicated Subsequence", "LLDS", ""),
  FAMILY("family.FamilyNodeFactory", "Family Common Subsequence", "MLCS", ""),
  NEAREST("nearest.NearestNodeFactory", "Nearest Sequences", "best hit", ""),
  TREE("tree.TreeNodeFactory", "Tree and Clusters", "UPGMA", ""),
  READ("read.ReadNodeFactory", "Sequence Reader", "FASTA", ""),
  WRITE("write.WriteNodeFactory", "Sequence Writer", "PHYLIP", ""),
  BOUNDED("bounded.BoundedNodeFactory", "Repetition-Bounded LCS", "RBLCS", "'bounds':'D=1'"),
  REPETITION_FREE("repetitionfree.RepetitionFreeNodeFactory", "Repetition-Free LCS", "RFLCS", ""),
  ;

  final String factory;
  final String title;
  final String keyword;

  /** Dialog fields, as {@link Step#set} takes them. */
  final String settings;

  Node(String factory, String title, String keyword, String settings) {
    this.factory = "org.subseq.knime." + factory;
    this.title = title;
    this.keyword = keyword;
    this.settings = settings;
  }

  /** The nodes that give a subsequence for a table of sequences. */
  static List<Node> solvers() {
    return List.of(
        LCS, MOTIF, RUN_LENGTH, REPEATS, POWER, LETTER_REPEATS, FAMILY, BOUNDED, REPETITION_FREE);
  }

  String command() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  NodeFactory<?> fromRegistry() throws Exception {
    return NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow();
  }

  /** The description, typed by KNIME's own schema. */
  XmlObject description() throws Exception {
    return XmlBeans.typeLoaderForClassLoader(NodeFactory.class.getClassLoader())
        .parse(fromRegistry().getXMLDescription(), null, null);
  }

  Step addTo(Workflow workflow, Step... inputs) throws Exception {
    Step step = workflow.add(factory, inputs);
    return settings.isEmpty() ? step : step.set(settings);
  }
}
