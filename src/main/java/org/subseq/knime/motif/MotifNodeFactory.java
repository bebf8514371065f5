package org.subseq.knime.motif;

import java.util.List;
import java.util.Optional;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Motif-Constrained LCS. */
public final class MotifNodeFactory extends SubsequenceFactory {
  public MotifNodeFactory() {
    super(MotifParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Motif-Constrained LCS",
        "motif",
        "Finds the longest subsequence that two sequences share with certain motifs, or without them.",
        """
        <p>Finds the longest common subsequence (LCS) of two sequences that contains every motif \
        you include, and none that you exclude. Use it to make a comparison respect known sites, \
        such as the catalytic motifs of kinases or the primer sites of 16S genes.</p>
        <p><b>Example.</b> <tt>HRDMKVLAE</tt> and <tt>MKVLHRDAE</tt> share <tt>MKVLAE</tt>, of \
        length 6. With the motif <tt>HRD</tt> included, the answer is <tt>HRDAE</tt>, of length 5.</p>
        <p>A motif is always in one piece in the <i>solution</i>, but it may be pieced together \
        from scattered symbols of the sequences: <tt>HARAD</tt> can supply <tt>HRD</tt>. If you \
        mean real sites, tick <i>They must be unbroken in both sequences</i>.</p>
        """,
        List.of(
            "STR-IC-LCS",
            "M-STR-IC-LCS",
            "STR-EC-LCS",
            "SEQ-IC-LCS",
            "SEQ-EC-LCS",
            "CLCS",
            "GC-LCS",
            "constrained longest common subsequence",
            "pattern",
            "PROSITE",
            "restriction enzyme",
            "primer",
            "IUPAC",
            "active site"));
  }

  @Override
  protected Optional<InputPort> constraintsPort() {
    return Optional.of(MotifFields.PORT);
  }

  @Override
  protected Optional<InputPort> boundsPort() {
    return Optional.of(BoundFields.PORT);
  }

  @Override
  protected Optional<Port> detailsPort() {
    return Optional.of(
        new Port(
            "Motif places",
            "A row for each included motif of each solution: where it lies in both sequences, and whether it is intact there."));
  }
}
