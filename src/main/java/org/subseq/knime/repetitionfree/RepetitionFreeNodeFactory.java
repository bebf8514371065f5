package org.subseq.knime.repetitionfree;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Repetition-Free LCS. */
public final class RepetitionFreeNodeFactory extends SubsequenceFactory {
  public RepetitionFreeNodeFactory() {
    super(RepetitionFreeParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Repetition-Free LCS",
        "repetition-free",
        "Finds the longest shared gene order in which each gene counts once.",
        """
        <p>Finds the longest common subsequence (LCS) of two sequences in which no symbol occurs \
        twice. For two genomes that is the longest conserved gene order with one representative \
        (exemplar) of each duplicated gene, and the positions say which copy that is.</p>
        <p><b>Example.</b> The gene orders <tt>tnp tnp tnp tnp dnaA gyrB recA</tt> and \
        <tt>dnaA gyrB recA tnp tnp tnp tnp</tt> share four copies of one transposase. If each gene \
        counts once, the answer is the conserved <tt>dnaA gyrB recA</tt>. For such text, choose \
        <i>Gene names</i> under <i>Sequences are written as</i>.</p>
        <p>The problem is hard in general. A pair that reaches the time limit gets the best \
        solution found, with a proved upper bound.</p>
        """,
        List.of(
            "RFLCS",
            "ELCS",
            "exemplar",
            "longest common subsequence",
            "gene order",
            "duplicated genes",
            "paralog",
            "ortholog",
            "synteny"));
  }
}
