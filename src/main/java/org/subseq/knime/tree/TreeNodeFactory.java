package org.subseq.knime.tree;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Tree and Clusters. */
public final class TreeNodeFactory extends SubseqFactory {
  public TreeNodeFactory() {
    super(TreeParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Tree and Clusters",
        "tree",
        "Turns a table of pairs into a tree, clusters and a heat map.",
        """
        <p>Shows which sequences group together. Connect the result of any node that compares all \
        pairs, such as Longest Common Subsequence, Motif-Anchored Alignment or Gene Order \
        Comparison, or your own table with two names and a value in each row.</p>
        <p><b>Example.</b> Human and chimp have a similarity of 0.98, and each has 0.8 with mouse. \
        The tree is <tt>(mouse:0.1,(human:0.01,chimp:0.01):0.09);</tt> and a cut at 0.9 puts mouse \
        in one cluster, and the apes in another.</p>
        <p><b>Reading the result.</b> A branch's length is a distance: for similarities, 1 minus the \
        similarity. It is not corrected for repeated changes at one site, and no branch has a \
        measure of support, so take the tree as an overview rather than a phylogeny to publish.</p>
        """,
        List.of(
            "phylogeny",
            "neighbor joining",
            "NJ",
            "UPGMA",
            "dendrogram",
            "hierarchical clustering",
            "OTU",
            "Newick",
            "heatmap",
            "distance matrix"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.main(
            "Pairs", "A row for each pair, with two names and a similarity or distance."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Clusters",
            "A row for each sequence, in the tree's order, with its <i>Cluster</i>. <i>Representative</i> is the member that is closest to the others."),
        new Port(
            "Tree",
            "One row with the pictures, and the tree as Newick text for programs such as iTOL or FigTree."),
        new Port("Matrix", "A row and a column for each sequence, in the tree's order."));
  }
}
