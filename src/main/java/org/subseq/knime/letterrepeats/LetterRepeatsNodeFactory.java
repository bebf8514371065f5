package org.subseq.knime.letterrepeats;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Letter-Duplicated Subsequence. */
public final class LetterRepeatsNodeFactory extends SubsequenceFactory {
  public LetterRepeatsNodeFactory() {
    super(LetterRepeatsParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Letter-Duplicated Subsequence",
        "letter-repeats",
        "Finds the longest subsequence in which every symbol stands beside a copy of itself.",
        """
        <p>Explains as much of a sequence as possible by duplications of single symbols, such as \
        homopolymer runs or tandem arrays of one gene. It finds the longest subsequence made of \
        runs of at least two equal symbols, and is fast enough for whole genomes.</p>
        <p><b>Example.</b> <tt>AAGATTCT</tt> gives the <i>Blocks</i> <tt>(A)^3 (T)^3</tt>, of \
        length 6.</p>
        <p>Much of any DNA is covered by chance, so compare with shuffled copies.</p>
        """,
        List.of(
            "LLDS",
            "longest letter-duplicated subsequence",
            "homopolymer",
            "low complexity",
            "tandem gene array"));
  }
}
