package org.subseq.knime.power;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Square and Cube Subsequence. */
public final class PowerNodeFactory extends SubsequenceFactory {
  public PowerNodeFactory() {
    super(PowerParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Square and Cube Subsequence",
        "power",
        "Finds the longest unit that a sequence holds two or three times in a row.",
        """
        <p>Tests whether a whole sequence arose by one duplication or triplication. It finds the \
        longest subsequence that is two copies (a square) or three copies (a cube) of one unit. \
        The copies may have mutated apart.</p>
        <p><b>Example.</b> <tt>MKVLAMKILA</tt> holds the square <tt>(MKLA)^2</tt>, of length 8: \
        its two halves differ only in V and I.</p>
        <p>Any sequence holds a fairly long square by chance, so compare with shuffled copies.</p>
        """,
        List.of(
            "LSS",
            "longest square subsequence",
            "longest cubic subsequence",
            "tandem duplication",
            "triplication",
            "internal repeat"));
  }
}
