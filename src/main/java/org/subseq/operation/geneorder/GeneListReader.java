package org.subseq.operation.geneorder;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.geneorder.GeneOrderOperation.Shapes;
import org.subseq.operation.sequences.CellReader;
import org.subseq.operation.sequences.Entry;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.NameLists;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Topology;

/**
 * Reads a genome. Its chromosomes come from its file, else from marks among its genes, else from
 * the table's column of topologies.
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
    GenomeNotes notes = cell instanceof Cell.Items list ? list.notes() : GenomeNotes.NONE;
    List<String> words =
        cell instanceof Cell.Items list
            ? list.items()
            : NameLists.withEnds(PastedText.withoutHeader(cell.text(), alphabet));
    if (words.size() == 1 && words.get(0).matches(RESIDUES)) {
      throw new InvalidText(
          "it holds bases or residues, and no genes; read the file as gene orders");
    }
    Topology topology = notes.topology();
    List<String> genes = words;
    if (!topology.isKnown()) {
      Topology.Marks marks = new Topology.Marks();
      genes =
          words.stream()
              .map(String::strip)
              .map(marks::gene)
              .filter(gene -> !gene.isEmpty())
              .toList();
      topology = marks.finish();
    }
    if (genes.stream().anyMatch(gene -> Words.unsigned(gene).isEmpty())) {
      throw new InvalidText("it has a sign without a gene; write -x, not - x");
    }
    if (!topology.isKnown() && topologyColumn >= 0) {
      topology = Topology.parse(row.cell(topologyColumn).text(), genes.size());
    }
    List<Naming> notable = new ArrayList<>(notes.notable());
    if (!notes.named()) {
      genes = alphabet.rules().names().rename(genes, notable::add);
    }
    boolean assumed = !topology.isKnown() && shapes == Shapes.AUTO;
    return new GeneList(genes, shaped(topology, genes.size()), assumed, notable, alphabet);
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
