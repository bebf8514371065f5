package org.subseq.operation.read;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.operation.geneorder.GenomeCells;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.genes.GenomeNotes;
import org.subseq.sequence.genes.Naming;
import org.subseq.sequence.genes.Topology;

/** Gives the Reader's gene orders their names and topologies, and joins chromosomes to genomes. */
final class GenomeRecords {
  private GenomeRecords() {}

  /**
   * Returns a record's genes with their notes.
   *
   * @param topology the cell of the file's own column of topologies; else empty
   */
  static Cell read(Cell cell, String topology, GenomeSettings settings, String place) {
    try {
      return cell instanceof Cell.Missing
          ? cell
          : GenomeCells.read(cell, topology, settings.names());
    } catch (InvalidText fault) {
      throw new BadInput("Cannot read " + place + ": " + fault.getMessage(), fault);
    }
  }

  /** Returns a file's records as the chromosomes of one genome, which has the file's name. */
  static FileRecord joined(List<FileRecord> chromosomes) {
    List<String> genes = new ArrayList<>();
    List<Topology.Part> parts = new ArrayList<>();
    List<Naming> notable = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    for (FileRecord chromosome : chromosomes) {
      if (chromosome.sequence() instanceof Cell.Items list && !list.items().isEmpty()) {
        Topology own = list.notes().topology();
        parts.addAll((own.isKnown() ? own : Topology.of(list.items().size(), false)).parts());
        genes.addAll(list.items());
        notable.addAll(list.notes().notable());
        ids.add(chromosome.id());
      }
    }
    FileRecord first = chromosomes.get(0);
    String id =
        first
            .source()
            .replaceFirst(".*[/\\\\]", "")
            .replaceFirst("(?<=.)\\.\\w+(\\.(gz|bz2|xz))?$", "");
    Cell order =
        genes.isEmpty()
            ? Cell.MISSING
            : new Cell.Items(genes, new GenomeNotes(new Topology(parts), true, notable));
    return new FileRecord(
        first.source(), first.file(), id, String.join(" ", ids), order, false, List.of());
  }
}
