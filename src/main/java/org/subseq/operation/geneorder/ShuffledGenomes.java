package org.subseq.operation.geneorder;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.PermutationTest;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.sequence.FisherYates;
import org.subseq.solver.geneorder.GeneOrders;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.GenomeComparison;
import org.subseq.solver.internal.Meter;

/**
 * Compares the longest conserved order with what chance gives. In a copy of the second genome each
 * gene keeps its strand, and each chromosome its size and shape.
 */
record ShuffledGenomes(Shuffles shuffles, int maxGap, GeneOrders.Method method) {
  /** Sets the comparison's columns in a pair's row, or adds to its note why not. */
  void compare(ComparisonRows found, Values row, Meter meter) {
    String note = PermutationTest.LEFT_OUT;
    if (found.found().lengthNote().isEmpty()) {
      Genome first = found.pair().first();
      Genome second = found.pair().second();
      int[] genes = IntStream.range(0, second.size()).map(second::gene).toArray();
      Random random = shuffles.random();
      PermutationTest.Chance chance =
          new PermutationTest<>(
                  shuffles.count(),
                  () -> shuffled(second, genes, random),
                  genes.length,
                  (copy, part) -> trial(first, copy, part))
              .run(meter);
      row.setAll(chance.against(found.found().length()));
      note = chance.note();
    }
    if (note != null) {
      row.set(Column.NOTE, found.note().isEmpty() ? note : found.note() + ". " + note);
    }
  }

  private PermutationTest.Trial trial(Genome first, Genome copy, Meter meter) {
    GenomeComparison found = GeneOrders.compare(first, copy, maxGap, method, meter.budget());
    return new PermutationTest.Trial(
        OptionalDouble.of(found.length()),
        found.lengthNote().isEmpty() ? null : found.lengthNote());
  }

  private static Genome shuffled(Genome shape, int[] genes, Random random) {
    FisherYates.shuffle(genes, random);
    Genome.Builder copy = new Genome.Builder();
    for (int part = 0; part < shape.chromosomes(); part++) {
      int[] order = Arrays.copyOfRange(genes, shape.start(part), shape.end(part));
      copy = shape.isCircular(part) ? copy.circular(order) : copy.linear(order);
    }
    return copy.build();
  }
}
