package org.subseq.knime.lcs;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Longest Common Subsequence. */
public final class LcsNodeFactory extends SubsequenceFactory {
  public LcsNodeFactory() {
    super(LcsParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Longest Common Subsequence",
        "lcs",
        "Finds the most symbols that two sequences share in the same order.",
        """
        <p>Finds the most bases, residues or genes that two sequences share in the same order, \
        though not always side by side. It needs no scoring matrix and no gap penalty, and its \
        answer is exact.</p>
        <p><b>Example.</b> The peptides <tt>MKVHRDLKP</tt> and <tt>MVIHRDAKP</tt> share \
        <tt>MVHRDKP</tt>. That is 7 of their 9 residues, so their similarity is 0.78.</p>
        <p>For mitochondria, plastids and plasmids, tick <i>The sequences are circular</i>. \
        Otherwise the result depends on where each circle was cut.</p>
        """,
        List.of(
            "LCS",
            "alignment",
            "similarity",
            "conserved",
            "DNA",
            "protein",
            "gene order",
            "synteny"));
  }
}
