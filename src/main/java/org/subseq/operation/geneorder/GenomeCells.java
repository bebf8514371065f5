package org.subseq.operation.geneorder;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.Cell;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.NameLists;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.GeneNames;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Topology;

/** Completes what a cell says of a genome. */
public final class GenomeCells {
  private GenomeCells() {}

  /**
   * Returns the genes, renamed, with their notes. The chromosomes come from the genome's file, else
   * from marks among its genes, else from the table.
   *
   * @param stated the row's cell in the column of topologies; else empty
   * @throws InvalidText if that or the genes cannot be read
   */
  public static Cell.Items read(Cell cell, String stated, GeneNames names) {
    GenomeNotes notes = cell instanceof Cell.Items list ? list.notes() : GenomeNotes.NONE;
    List<String> genes =
        cell instanceof Cell.Items list ? list.items() : NameLists.withEnds(cell.text());
    Topology topology = notes.topology();
    if (!topology.isKnown()) {
      Topology.Marks marks = new Topology.Marks();
      genes =
          genes.stream()
              .map(String::strip)
              .map(marks::gene)
              .filter(gene -> !gene.isEmpty())
              .toList();
      topology = marks.finish();
    }
    if (genes.stream().anyMatch(gene -> Words.unsigned(gene).isEmpty())) {
      throw new InvalidText("it has a sign without a gene; write -x, not - x");
    }
    List<Naming> notable = new ArrayList<>(notes.notable());
    return new Cell.Items(
        notes.named() ? genes : names.rename(genes, notable::add),
        new GenomeNotes(
            topology.isKnown() ? topology : Topology.parse(stated, genes.size()), true, notable));
  }
}
