package org.subseq.solver.geneorder.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.geneorder.Genome;

/** Numbers the genes that two genomes share from 1, in the order of their own numbers. */
public final class SharedGenes {
  /** Gene numbers up to so many times the genomes' size index a table directly. */
  private static final int SPARSEST_TABLE = 8;

  private static final int IN_FIRST = 1;
  private static final int IN_SECOND = 2;

  /** The distinct genes in rising order; empty where they index the table themselves. */
  private final int[] sorted;

  private final int[] numbers;
  private int count;

  public SharedGenes(Genome first, Genome second) {
    int largest = Math.max(largest(first), largest(second));
    boolean direct = largest <= (long) SPARSEST_TABLE * (first.size() + second.size());
    sorted =
        direct
            ? new int[0]
            : IntStream.concat(unsigned(first), unsigned(second)).sorted().distinct().toArray();
    numbers = new int[direct ? largest + 1 : sorted.length];
    mark(first, IN_FIRST);
    mark(second, IN_SECOND);
    for (int slot = 0; slot < numbers.length; slot++) {
      numbers[slot] = numbers[slot] == (IN_FIRST | IN_SECOND) ? ++count : 0;
    }
  }

  public int count() {
    return count;
  }

  /** Returns a form of either genome with the shared genes only. */
  public Arrangement in(Genome genome) {
    return Arrangement.of(genome, gene -> Integer.signum(gene) * numbers[slot(gene)]);
  }

  private void mark(Genome genome, int flag) {
    for (int position = 0; position < genome.size(); position++) {
      numbers[slot(genome.gene(position))] |= flag;
    }
  }

  private int slot(int gene) {
    return sorted.length == 0 ? Math.abs(gene) : Arrays.binarySearch(sorted, Math.abs(gene));
  }

  private static int largest(Genome genome) {
    int largest = 0;
    for (int position = 0; position < genome.size(); position++) {
      largest = Math.max(largest, Math.abs(genome.gene(position)));
    }
    return largest;
  }

  private static IntStream unsigned(Genome genome) {
    return IntStream.range(0, genome.size()).map(position -> Math.abs(genome.gene(position)));
  }
}
