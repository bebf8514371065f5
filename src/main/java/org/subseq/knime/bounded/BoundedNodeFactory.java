package org.subseq.knime.bounded;

import java.util.List;
import java.util.Optional;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.motif.BoundFields;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Repetition-Bounded LCS. */
public final class BoundedNodeFactory extends SubsequenceFactory {
  public BoundedNodeFactory() {
    super(BoundedParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Repetition-Bounded LCS",
        "bounded",
        "Finds the longest shared order in which each gene or letter counts only so many times.",
        """
        <p>Finds the longest common subsequence (LCS) of two sequences in which no symbol occurs \
        more often than its bound. Use it when a large gene family, a transposon or an abundant \
        residue would otherwise make two sequences look alike.</p>
        <p><b>Example.</b> The gene orders <tt>tnp tnp tnp tnp dnaA gyrB recA</tt> and \
        <tt>dnaA gyrB recA tnp tnp tnp tnp</tt> share their four transposases. With the bound \
        <tt>tnp=2</tt>, the answer is the conserved <tt>dnaA gyrB recA</tt>. For such text, \
        choose <i>Gene names</i> under <i>Sequences are written as</i>.</p>
        <p>The problem is hard in general. A pair that reaches the time limit gets the best \
        solution found, with a proved upper bound.</p>
        """,
        List.of(
            "RBLCS",
            "C-LCS",
            "DC-LCS",
            "longest common subsequence",
            "gene order",
            "duplicated genes",
            "paralog",
            "synteny",
            "copy number"));
  }

  @Override
  protected Optional<InputPort> constraintsPort() {
    return Optional.of(BoundFields.PORT);
  }
}
