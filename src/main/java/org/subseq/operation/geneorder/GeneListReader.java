package org.subseq.operation.geneorder;

import java.util.List;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.geneorder.GeneOrderOperation.Shapes;
import org.subseq.operation.sequences.CellReader;
import org.subseq.operation.sequences.Entry;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.genes.Topology;

/**
 * Reads a genome, and gives its chromosomes the shape that the user has chosen.
 *
 * @param topologyColumn -1 if the table has none
 */
record GeneListReader(int topologyColumn, Shapes shapes) implements CellReader {
  /** No gene has so long a name of only letters. */
  private static final String RESIDUES = "[A-Za-z*-]{30,}+";

  static GeneListReader of(Header header, Shapes shapes) {
    return new GeneListReader(header.find(Topology.COLUMN).orElse(-1), shapes);
  }

  @Override
  public Entry.Content read(Cell cell, Row row, Alphabet alphabet) {
    Cell.Items genome =
        GenomeCells.read(
            cell instanceof Cell.Text text
                ? new Cell.Text(PastedText.withoutHeader(text.text(), alphabet))
                : cell,
            topologyColumn < 0 ? "" : row.cell(topologyColumn).text(),
            alphabet.rules().names());
    List<String> genes = genome.items();
    if (genes.size() == 1 && genes.get(0).matches(RESIDUES)) {
      throw new InvalidText(
          "it holds bases or residues, and no genes; read the file as gene orders");
    }
    Topology topology = genome.notes().topology();
    boolean assumed = !topology.isKnown() && shapes == Shapes.AUTO;
    return new GeneList(
        genes, shaped(topology, genes.size()), assumed, genome.notes().notable(), alphabet);
  }

  private Topology shaped(Topology stated, int genes) {
    Topology topology = stated.isKnown() ? stated : Topology.of(genes, false);
    return shapes == Shapes.AUTO
        ? topology
        : new Topology(
            topology.parts().stream()
                .map(part -> new Topology.Part(part.genes(), shapes == Shapes.CIRCULAR))
                .toList());
  }
}
