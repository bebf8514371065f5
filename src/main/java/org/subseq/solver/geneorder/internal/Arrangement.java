package org.subseq.solver.geneorder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.internal.IntArrays;

/**
 * A genome in canonical form: each chromosome is read on the strand, and a circle from the gene,
 * that gives the least list of numbers, and the chromosomes are sorted. Whatever is computed from
 * it, ties and heuristics included, is the same for every way to write the genome down.
 */
public final class Arrangement {
  /**
   * One chromosome, which is not empty.
   *
   * @param origins the position of each gene in the genome as it was written
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record GeneString(int[] genes, int[] origins, boolean circular) {}

  private static final Comparator<GeneString> ORDER =
      Comparator.comparing(GeneString::circular).thenComparing(GeneString::genes, Arrays::compare);

  private final List<GeneString> chromosomes;
  private final int size;

  private Arrangement(List<GeneString> chromosomes, int size) {
    this.chromosomes = chromosomes;
    this.size = size;
  }

  /** Returns the genome with its genes renumbered, and without those whose number is 0. */
  static Arrangement of(Genome genome, IntUnaryOperator numbers) {
    List<GeneString> chromosomes = new ArrayList<>(genome.chromosomes());
    int size = 0;
    for (int chromosome = 0; chromosome < genome.chromosomes(); chromosome++) {
      int[] genes = new int[genome.end(chromosome) - genome.start(chromosome)];
      int[] origins = new int[genes.length];
      int count = 0;
      for (int at = genome.start(chromosome); at < genome.end(chromosome); at++) {
        genes[count] = numbers.applyAsInt(genome.gene(at));
        origins[count] = at;
        count += genes[count] == 0 ? 0 : 1;
      }
      if (count > 0) {
        chromosomes.add(canonical(genes, origins, count, genome.isCircular(chromosome)));
        size += count;
      }
    }
    chromosomes.sort(ORDER);
    return new Arrangement(chromosomes, size);
  }

  public List<GeneString> chromosomes() {
    return chromosomes;
  }

  /** Returns the number of genes, with all their copies. */
  public int size() {
    return size;
  }

  private static GeneString canonical(int[] genes, int[] origins, int count, boolean circular) {
    int[] forward = Arrays.copyOf(genes, count);
    int[] reverse = new int[count];
    for (int at = 0; at < count; at++) {
      reverse[at] = -genes[count - 1 - at];
    }
    int forwardStart = circular ? leastRotation(forward) : 0;
    int reverseStart = circular ? leastRotation(reverse) : 0;
    forward = IntArrays.arc(forward, forwardStart, count);
    reverse = IntArrays.arc(reverse, reverseStart, count);
    boolean turned = Arrays.compare(reverse, forward) < 0;
    int[] places = new int[count];
    for (int at = 0, from = turned ? reverseStart : forwardStart; at < count; at++) {
      places[at] = origins[turned ? count - 1 - from : from];
      from = from + 1 == count ? 0 : from + 1;
    }
    return new GeneString(turned ? reverse : forward, places, circular);
  }

  /** Of two starts that agree for k genes and then differ, the worse rules out k + 1 starts. */
  private static int leastRotation(int[] circle) {
    int size = circle.length;
    int best = 0;
    for (int rival = 1, agreed = 0; rival < size && agreed < size; ) {
      int own = circle[best + agreed - (best + agreed < size ? 0 : size)];
      int other = circle[rival + agreed - (rival + agreed < size ? 0 : size)];
      if (own == other) {
        agreed++;
        continue;
      }
      if (own < other) {
        rival += agreed + 1;
      } else {
        best = Math.max(best + agreed + 1, rival);
        rival = best + 1;
      }
      agreed = 0;
    }
    return best;
  }
}
