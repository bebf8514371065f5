package org.subseq.operation.geneorder;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.BothStrands;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.GenomeComparison;
import org.subseq.solver.geneorder.SyntenyBlock;

/** A pair's rows of the second table, which are made only if that is wanted. */
record BlockRows(GeneList first, GenomeComparison found) implements Iterable<Values> {
  private static final Column BLOCK = Column.integer("Block");
  private static final Column SIZE = Column.integer("Length");
  private static final Column GENES = Column.text("Genes");
  private static final List<Column> CHROMOSOMES = both("Chromosome");
  private static final List<Column> STARTS = both("Start");
  private static final List<Column> ENDS = both("End");

  static final List<Column> COLUMNS =
      List.of(
          BLOCK,
          SIZE,
          BothStrands.ORIENTATION,
          CHROMOSOMES.get(0),
          STARTS.get(0),
          ENDS.get(0),
          CHROMOSOMES.get(1),
          STARTS.get(1),
          ENDS.get(1),
          GENES);

  @Override
  public Iterator<Values> iterator() {
    List<SyntenyBlock> blocks = found.blocks();
    return IntStream.range(0, blocks.size())
        .mapToObj(at -> row(blocks.get(at)).set(BLOCK, at + 1))
        .iterator();
  }

  private Values row(SyntenyBlock block) {
    Values row =
        new Values()
            .set(SIZE, block.first().size())
            .set(BothStrands.ORIENTATION, block.inverted() ? "reverse" : "forward")
            .set(GENES, block.first().stream().map(this::gene).collect(Collectors.joining(" ")));
    int last = block.first().size() - 1;
    place(row, 0, block.first().get(0), block.first().get(last));
    place(
        row,
        1,
        block.second().get(block.inverted() ? last : 0),
        block.second().get(block.inverted() ? 0 : last));
    return row;
  }

  private String gene(int position) {
    return (found.genome(0).gene(position) < 0 ? "-" : "")
        + first.name(found.flipped(0).mirror(position));
  }

  private void place(Values row, int side, int start, int end) {
    Genome genome = found.genome(side);
    int chromosome = genome.chromosomeAt(start);
    row.set(CHROMOSOMES.get(side), chromosome + 1)
        .set(STARTS.get(side), start - genome.start(chromosome) + 1)
        .set(ENDS.get(side), end - genome.start(chromosome) + 1);
  }

  private static List<Column> both(String name) {
    return List.of(Column.integer(name + " 1"), Column.integer(name + " 2"));
  }
}
