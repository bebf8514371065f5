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
        "Reads sequences or gene orders from a FASTA, GenBank or GRIMM file.",
        """
        <p>Reads a file of sequences into a table, with a row for each record. It takes FASTA, \
        GenBank, and gene orders in the GRIMM/UniMoG format, packed or not, and recognises the \
        format by the content. Records with the same id are all kept.</p>
        <p><b>Example.</b> This file gives one row with the id <tt>src</tt>, the description \
        <tt>kinase fragment</tt> and the sequence <tt>MKVHRDLKP</tt>:</p>
        <p><tt>&gt;src kinase fragment<br/>MKVHR<br/>DLKP</tt></p>
        <p>Gene orders are read as lists, which the other Subseq nodes compare gene by gene \
        without any further setting.</p>
        """,
        List.of(
            "FASTA",
            "GenBank",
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
            "A row for each record: <i>id</i>, <i>description</i>, <i>sequence</i> and <i>sequence length</i>."));
  }
}
