package org.subseq.knime.write;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Sequence Writer. */
public final class WriteNodeFactory extends SubseqFactory {
  public WriteNodeFactory() {
    super(WriteParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Sequence Writer",
        "write",
        "Writes sequences, alignments, loci or gene orders to a file for other programs.",
        """
        <p>Writes a table as FASTA, as an alignment (Clustal, Stockholm, PHYLIP, NEXUS), as loci \
        for a genome browser (BED, GFF3) or as gene orders (GRIMM). It finds the columns of \
        Subseq's other nodes by itself.</p>
        <p>The file appears whole or not at all. Names that repeat, or that the format cannot \
        hold, are changed with a warning; the output table says what each has become.</p>
        <p><b>Example.</b> A row with the id <tt>src kinase</tt> and the sequence \
        <tt>MKVHRDLKP</tt> gives this FASTA record:</p>
        <p><tt>&gt;src_kinase<br/>MKVHRDLKP</tt></p>
        <p>A locus with <i>Start</i> 63 and <i>End</i> 90 keeps those numbers in GFF3, and gets \
        62 and 90 in BED, which counts from 0.</p>
        """,
        List.of(
            "FASTA",
            "Clustal",
            "Stockholm",
            "PHYLIP",
            "NEXUS",
            "BED",
            "GFF3",
            "GRIMM",
            "export",
            "save",
            "convert",
            "file"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.main(
            "Table", "A row for each sequence, member of an alignment, locus or genome."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Names",
            "The <i>Name</i> and <i>Name in file</i> of each row that was written, and of each gene that was renamed or numbered."));
  }

  @Override
  protected NodeType kind() {
    return NodeType.Sink;
  }
}
