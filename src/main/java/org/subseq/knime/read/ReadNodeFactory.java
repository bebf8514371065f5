package org.subseq.knime.read;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Sequence Reader. */
public final class ReadNodeFactory extends SubseqFactory {
  public ReadNodeFactory() {
    super(ReadParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Sequence Reader",
        "read",
        "Reads sequences, alignments, gene orders or single genes from a file or a folder.",
        """
        <p>Reads a file of sequences into a table, with a row for each record. It takes FASTA and \
        FASTQ; GenBank, EMBL and UniProt; alignments in Clustal, Stockholm, PHYLIP, NEXUS and MSF; \
        GFF3, GTF and BED; and gene orders in GRIMM/UniMoG. It recognises the format by the \
        content, packed or not. Records with the same id are all kept. Dropping such a file on \
        the canvas makes this node.</p>
        <p><b>Example.</b> This file gives one row with the id <tt>src</tt>, the description \
        <tt>kinase fragment</tt> and the sequence <tt>MKVHRDLKP</tt>:</p>
        <p><tt>&gt;src kinase fragment<br/>MKVHR<br/>DLKP</tt></p>
        <p>Gene orders are read as lists, which the other Subseq nodes compare gene by gene \
        without any further setting. A BED file of states gives a track for each chromosome, \
        such as <tt>Quies^4000 TssA^600</tt>, for Run-Length LCS.</p>
        """,
        List.of(
            "FASTA",
            "FASTQ",
            "GenBank",
            "EMBL",
            "UniProt",
            "Clustal",
            "Stockholm",
            "PHYLIP",
            "NEXUS",
            "MSF",
            "GFF",
            "GTF",
            "BED",
            "translate",
            "GRIMM",
            "UniMoG",
            "gene order",
            "import",
            "file",
            "DNA",
            "protein"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of();
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Sequences",
            "A row for each record: <i>id</i>, <i>description</i>, <i>sequence</i> and <i>sequence length</i>. Rows of features also have <i>feature</i>, <i>location</i> and <i>note</i>; rows from a folder, <i>file</i>."));
  }
}
