package org.subseq.knime.msa;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;
import org.subseq.operation.motif.MotifSettings;

/** The node Family Alignment. */
public final class AlignFamilyNodeFactory extends SubseqFactory {
  public AlignFamilyNodeFactory() {
    super(AlignFamilyParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Family Alignment",
        "align-family",
        "Aligns a family of proteins or nucleotide sequences, with known motifs in common columns.",
        """
        <p>Makes a multiple alignment of all rows, or of each group of rows, from a few members to \
        ten thousand. It chooses its method by the family's size. If you know sites that the \
        members share, enter their motifs: they anchor the alignment.</p>
        <p><b>Example.</b> With the motif <tt>HRD</tt>, the family <tt>MKVLHRDLKPEN</tt>, \
        <tt>MKILHRDIKSEN</tt> and <tt>VLHRDLKPEN</tt> has 12 columns, and the third member is \
        written <tt>--VLHRDLKPEN</tt>.</p>
        <p><b>Reading the result.</b> <i>Aligned</i> is the sequence with its gaps; the Sequence \
        Writer saves it as FASTA, Clustal, Stockholm, PHYLIP or NEXUS. No method can prove a \
        family's alignment to be the best, so check a column's <i>Confidence</i> before you rely \
        on it. <i>Status</i> is one of:</p>
        <ul>
        <li><b>aligned</b>: the method ran to its end.</li>
        <li><b>best found</b>: a limit of time or memory was reached. The alignment is whole, but \
        may be rougher.</li>
        <li><b>unknown</b>: the memory does not hold the family, or the time for the whole table \
        was over.</li>
        <li><b>missing</b> or <b>invalid</b>: the sequence is empty, cannot be read, or is DNA \
        among proteins or the reverse. The others are aligned without it.</li>
        </ul>
        <p><i>Note</i> gives the reason, and names the motifs that a member lacks.</p>
        """,
        List.of(
            "multiple sequence alignment",
            "MSA",
            "MUSCLE",
            "MAFFT",
            "Clustal",
            "ProbCons",
            "anchored alignment",
            "consensus",
            "conservation",
            "sequence logo",
            "degenerate primer",
            "probe",
            "16S"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.SEQUENCES,
        InputPort.optional(
            MotifSettings.TABLE,
            "Motifs",
            "More motifs for all families, one in each row of a column called <i>motif</i>."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Alignment",
            "The input's rows, family by family, with the column <i>Aligned</i> added."),
        new Port(
            "Columns",
            "A row for each column of the alignment: its commonest letter, the shares of the members that have that letter (<i>Conservation</i>) or a gap, and the probability that two of its residues correspond (<i>Confidence</i>)."),
        new Port(
            "Conserved windows",
            "Sites for primers and probes: a row for each stretch that enough members have unbroken, with its degenerate consensus. <i>Start</i> and <i>End</i> are columns of the alignment."));
  }
}
