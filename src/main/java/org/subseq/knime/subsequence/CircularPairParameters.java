package org.subseq.knime.subsequence;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.subseq.knime.Sections;

/** The settings of a problem about a pair that can try every cut of a circle. */
public abstract class CircularPairParameters extends PairSubsequenceParameters {
  @Widget(
      title = "The sequences are circular",
      description =
          "For mitochondria, plastids and plasmids: gives the best result over every place at which the second sequence can be cut. The column <i>Cut</i> says where. Positions still count in the sequence as given, from the cut on and round its end.")
  @Layout(Sections.Sequences.Strands.class)
  boolean circular;

  protected CircularPairParameters() {}

  protected final boolean circular() {
    return circular;
  }
}
