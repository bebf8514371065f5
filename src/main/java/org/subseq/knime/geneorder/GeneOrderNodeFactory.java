package org.subseq.knime.geneorder;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Gene Order Comparison. */
public final class GeneOrderNodeFactory extends SubseqFactory {
  public GeneOrderNodeFactory() {
    super(GeneOrderParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Gene Order Comparison",
        "gene-order",
        "Finds the blocks, breakpoints and rearrangements between genomes.",
        """
        <p>Compares the order and strands of the genes of mitochondria, plastomes or whole genomes. \
        Read your GenBank files with the Sequence Reader, as gene orders with standard names and \
        their topology.</p>
        <p><b>Example.</b> <tt>cox1 cox2 atp8 atp6 cox3 nad3</tt> and \
        <tt>COI -ATP8 -COII ATP6 COIII ND3</tt> share six genes in three blocks. They have two \
        breakpoints, and one rearrangement, an inversion, explains both. Their longest conserved \
        order is <tt>cox1 atp6 cox3 nad3</tt>.</p>
        <p><i>Breakpoints</i> are the neighbours in the first genome that are none in the second. \
        <i>Rearrangements</i> is the least number of double cuts and joins (inversions, \
        translocations, fusions and fissions; moving a gene counts two) that turn one genome into \
        the other. Both count only genes that both genomes have. Of a gene with several copies, \
        those are kept that share most neighbours; <i>Note</i> says whether that is proved.</p>
        <p>A plastome has its small single-copy region in both directions, so its flip is not \
        counted.</p>
        """,
        List.of(
            "DCJ",
            "synteny",
            "breakpoint",
            "inversion",
            "rearrangement",
            "mitogenome",
            "chloroplast",
            "plastome",
            "dot plot",
            "GRIMM",
            "exemplar"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(
        InputPort.main(
            "Genomes",
            "A row for each genome, with its signed genes as a list or as a text of names."),
        InputPort.SECOND_TABLE);
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Results",
            "A row for each pair: its shared genes, blocks, breakpoints and rearrangements, its longest conserved order (<i>Length</i>, <i>Solution</i>), and the genes that only one genome has."),
        new Port(
            "Blocks",
            "A row for each block, with its genes, its direction and its place in each genome, counted in genes."),
        new Port(
            "Names",
            "Each gene name that this node changed or did not recognise, with the reason."));
  }
}
