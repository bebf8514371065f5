package org.subseq.knime.align;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;
import org.subseq.operation.motif.MotifSettings;

/** The node Motif-Anchored Alignment. */
public final class AlignNodeFactory extends SubseqFactory {
  public AlignNodeFactory() {
    super(AlignParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Motif-Anchored Alignment",
        "align",
        "Aligns pairs of sequences with substitution scores and gaps, so that known motifs face each other.",
        """
        <p>Finds the best alignment of two proteins, nucleotide sequences or gene orders. Unlike a \
        longest common subsequence it knows similar residues and the cost of gaps, so use it to \
        learn which residues correspond. If you know that both share a site, enter its motif: the \
        alignment then respects it.</p>
        <p><b>Example.</b> The best alignment of <tt>HRDMKVLAE</tt> and <tt>MKVLHRDAE</tt> pairs \
        their <tt>MKVL</tt>. With the motif <tt>HRD</tt>, the first is written \
        <tt>----HRDMKVLAE</tt> and the second <tt>MKVLHRD----AE</tt>.</p>
        <p><b>Reading the result.</b> <i>Alignment 1</i> and <i>Alignment 2</i> are the sequences \
        with gaps, from <i>Start</i> to <i>End</i>. <i>Identity</i> is the share of the columns that \
        pair identical symbols, from 0 to 1, and <i>Gaps</i> the number of columns with a gap. \
        <i>Confidence</i> has a mark for each column: the pair's probability in tenths, <tt>*</tt> \
        for 95% or more, and a dot for a gap. <i>Status</i> is one of:</p>
        <ul>
        <li><b>optimal</b>: no better alignment exists.</li>
        <li><b>best found</b>: a limit of time, memory or length was reached.</li>
        <li><b>infeasible</b>: a sequence lacks a motif, or the motifs' order differs.</li>
        <li><b>unknown</b>: a limit was reached before any alignment was found.</li>
        <li><b>missing</b> or <b>invalid</b>: a cell is empty, or cannot be read. Other rows are not \
        affected.</li>
        </ul>
        <p><i>Note</i> gives the reason whenever the status is not optimal.</p>
        """,
        List.of(
            "pairwise alignment",
            "Needleman-Wunsch",
            "Smith-Waterman",
            "Gotoh",
            "semi-global",
            "constrained alignment",
            "BLOSUM",
            "PAM",
            "percent identity",
            "posterior probability",
            "needle",
            "water",
            "active site"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.SEQUENCES,
        InputPort.SECOND_TABLE,
        InputPort.optional(
            MotifSettings.TABLE,
            "Motifs",
            "More motifs for all pairs, one in each row of a column called <i>motif</i>."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Alignments",
            "A row for each pair, named by <i>ID 1</i> and <i>ID 2</i>. If two columns are compared, the input table with the results added."),
        new Port(
            "Motif places",
            "A row for each motif of each alignment: what it matched, and where it lies in both sequences."));
  }
}
