package org.subseq.knime.family;

import java.util.List;
import java.util.Optional;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.motif.BoundFields;
import org.subseq.knime.motif.MotifFields;
import org.subseq.knime.subsequence.SubsequenceFactory;

/** The node Family Common Subsequence. */
public final class FamilyNodeFactory extends SubsequenceFactory {
  public FamilyNodeFactory() {
    super(FamilyParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Family Common Subsequence",
        "family",
        "Finds one longest subsequence that all members of a family share.",
        """
        <p>Finds what a whole family has in common: one longest subsequence of every row in a \
        group, or of the whole table. Motifs can be included or excluded. An included motif may be \
        pieced together from scattered symbols of a member, unless you demand it \
        unbroken; the second table says in which members it is intact.</p>
        <p><b>Example.</b> <tt>MKVHRDLKP</tt>, <tt>MVIHRDAKP</tt> and <tt>MHRDVVKP</tt> all share \
        <tt>MHRDKP</tt>, of length 6.</p>
        <p>Small or closely related families are solved exactly. For others the node searches \
        until the solution no longer improves, or until its time limit (60 seconds for each family, \
        in the advanced settings). The status is then <i>best found</i>: all members share the \
        solution, but a longer one may exist. At the time limit, it can differ on a faster computer.</p>
        """,
        List.of(
            "MLCS",
            "multiple longest common subsequence",
            "CLCS",
            "GC-LCS",
            "beam search",
            "consensus",
            "conserved",
            "protein family",
            "motif"));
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
            "Members",
            "A row for each member: where the solution and its motifs lie in it, and how much of it they cover."));
  }
}
