package org.subseq.knime.repeats;

import java.util.List;
import java.util.Optional;
import org.subseq.knime.About;
import org.subseq.knime.Port;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Repeat Decomposition. */
public final class RepeatsNodeFactory extends SubsequenceFactory {
  public RepeatsNodeFactory() {
    super(RepeatsParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Repeat Decomposition",
        "repeats",
        "Finds a sequence's tandem repeats, even where mutations have blurred them.",
        """
        <p>Explains as much of a sequence as possible by tandem duplications. It finds the longest \
        subsequence made of blocks, each a unit repeated at least twice. Symbols that fit no copy, \
        such as mutations, are left out.</p>
        <p><b>Example.</b> <tt>CAGCAGTCAGAA</tt> gives the <i>Blocks</i> <tt>(CAG)^3 (A)^2</tt>. \
        Only the inserted T is left out, so the length is 11.</p>
        <p><b>Coverage alone is no evidence of duplication.</b> Random DNA already reaches about \
        82%. Look for long units or many copies, and compare with shuffled copies.</p>
        """,
        List.of(
            "LSRS",
            "LSRS+",
            "longest subsequence-repeated subsequence",
            "tandem repeat",
            "duplication",
            "satellite",
            "microsatellite",
            "VNTR"));
  }

  @Override
  protected Optional<Port> detailsPort() {
    return Optional.of(
        new Port(
            "Blocks",
            "A row for each block: its unit, number of copies, start, end, and each copy's positions."));
  }
}
