package org.subseq.knime.tandem;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Tandem Repeat Finder. */
public final class TandemNodeFactory extends SubseqFactory {
  public TandemNodeFactory() {
    super(TandemParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Tandem Repeat Finder",
        "tandem",
        "Finds tandem repeats in genomes and proteins, with their units, copies and E-values.",
        """
        <p>Finds microsatellites, minisatellites, satellites and protein repeats, even where \
        substitutions, insertions and deletions have blurred them. Each locus gets one row, with \
        the shortest unit that explains it. Whole chromosomes are fine, and N is no repeat.</p>
        <p><b>Example.</b> <tt>GTCCTTCCAGCAGCAGCAGCAGCAGCAGCAGCAACAGCAGCAGTTGAT</tt> has one locus, \
        with the <i>Structure</i> <tt>(CAG)8 CAA (CAG)3</tt>: 12 copies, of which the \
        <i>Longest pure run</i> is 8.</p>
        <p><i>Purity</i> is the share of the locus that matches its unit. The <i>E-value</i> says \
        how many such loci chance would give in that sequence. The unit is written from where the \
        longest exact stretch starts, unless you name it.</p>
        """,
        List.of(
            "TRF",
            "STR",
            "SSR",
            "VNTR",
            "microsatellite",
            "minisatellite",
            "satellite",
            "repeat expansion",
            "telomere",
            "mask"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(InputPort.main("Sequences", "A table with DNA, RNA or proteins as strings."));
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Loci",
            "A row for each locus: its place (from 1, inclusive), unit, copies, purity, score, E-value and structure."),
        new Port("Copies", "A row for each copy, aligned to the unit, with its differences."),
        new Port(
            "Sequences",
            "The input's rows, each with its number of loci, the share that they cover and its status; and if chosen, the masked sequence and a map."));
  }
}
