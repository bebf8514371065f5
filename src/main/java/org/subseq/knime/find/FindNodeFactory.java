package org.subseq.knime.find;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;
import org.subseq.operation.motif.MotifSettings;

/** The node Motif Finder. */
public final class FindNodeFactory extends SubseqFactory {
  public FindNodeFactory() {
    super(FindParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Motif Finder",
        "find",
        "Finds which sequences have a motif, a primer or a restriction site, and where.",
        """
        <p>Lists every place where a motif occurs in each sequence. A motif can be plain letters, \
        a PROSITE pattern, a degenerate primer, or the site of a restriction enzyme. Hits may have \
        mismatches, and may lie on either strand. With two motifs, such as a pair of primers, the \
        node can give the stretch from one to the other.</p>
        <p><b>Example.</b> In <tt>MKCAACLHRDLKP</tt>, the pattern <tt>C-x(2,4)-C-{P}</tt> finds \
        <tt>CAACL</tt>, from position 3 to 7.</p>
        <p>To keep the sequences that have all your motifs, filter the second table by \
        <i>Motifs found</i>.</p>
        """,
        List.of(
            "PROSITE",
            "pattern",
            "search",
            "scan",
            "primer",
            "in silico PCR",
            "amplicon",
            "restriction enzyme",
            "IUPAC",
            "fuzznuc",
            "fuzzpro"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.SEQUENCES,
        InputPort.optional(
            MotifSettings.TABLE,
            "Motifs",
            "More motifs to find, one in each row of a column called <i>motif</i>."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Hits",
            "A row for each hit. <i>Start</i> and <i>End</i> count from 1 along the sequence as given, and <i>Match</i> is spelled along the hit's own strand. Hits may overlap. A motif that reads the same on both strands is listed once."),
        new Port(
            "Counts",
            "The input table with each motif's number of hits, and in <i>Motifs found</i> the number of motifs that have any."));
  }
}
