package org.subseq.solver.geneorder.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.subseq.solver.geneorder.FlippedRegion;
import org.subseq.solver.geneorder.Genome;
import org.subseq.solver.geneorder.internal.Arrangement.GeneString;

/**
 * Finds a large inverted repeat in a genome of one chromosome: genes a b c, and further on −c −b
 * −a. It must be large for its genome, as a plastome's is, and a bacterium's ribosomal operons are
 * not.
 */
public final class InvertedRepeat {
  private static final int FEWEST_GENES = 3;

  /**
   * A copy has at least one in so many genes of the genome; a liverwort's plastome has one in 15.
   */
  private static final int SMALLEST_SHARE = 30;

  /** How far each copy goes on to the next pair, nearest first: two genes may lack annotation. */
  private static final List<List<Integer>> STEPS =
      List.of(
          List.of(1, 1),
          List.of(1, 2),
          List.of(2, 1),
          List.of(2, 2),
          List.of(1, 3),
          List.of(3, 1),
          List.of(2, 3),
          List.of(3, 2),
          List.of(3, 3));

  /** No organelle has more genes, and the search takes quadratic time. */
  private static final int LARGEST_GENOME = 1000;

  private final int[] genes;
  private final int size;

  /** The longest chain of opposite pairs so far: its number, and its outer and inner pair. */
  private int longest;

  private int outerLeft;
  private int outerRight;
  private int innerLeft;
  private int innerRight;

  private InvertedRepeat(int[] genes) {
    this.genes = genes;
    size = genes.length;
  }

  /** Returns the genes between the two copies; on a circle, the smaller of the two such regions. */
  public static Optional<FlippedRegion> between(Genome genome) {
    int size = genome.size();
    int fewest = Math.max(FEWEST_GENES, (size + SMALLEST_SHARE - 1) / SMALLEST_SHARE);
    if (genome.chromosomes() != 1 || size > LARGEST_GENOME || !mayHaveOpposites(genome, fewest)) {
      return Optional.empty();
    }
    GeneString chromosome =
        Arrangement.of(genome, IntUnaryOperator.identity()).chromosomes().get(0);
    InvertedRepeat repeat = new InvertedRepeat(chromosome.genes());
    repeat.search(chromosome.circular());
    return repeat.longest < fewest ? Optional.empty() : repeat.region(chromosome);
  }

  /** Rules most genomes out at a glance, by the genes' numbers modulo 64. */
  private static boolean mayHaveOpposites(Genome genome, int fewest) {
    long forward = 0;
    long reverse = 0;
    for (int position = 0; position < genome.size(); position++) {
      int gene = genome.gene(position);
      forward |= gene > 0 ? 1L << gene : 0;
      reverse |= gene < 0 ? 1L << -gene : 0;
    }
    int opposites = 0;
    for (int position = 0; position < genome.size(); position++) {
      opposites += (int) ((forward & reverse) >>> Math.abs(genome.gene(position))) & 1;
    }
    return opposites >= 2 * fewest;
  }

  /** On a circle, positions run on past the end. A pair inside a chain starts no longer one. */
  private void search(boolean circular) {
    boolean[] followed = new boolean[size * size];
    for (int left = 0; left < size; left++) {
      for (int right = left + 1; right < (circular ? left + size : size); right++) {
        if (areOpposite(left, right) && !followed[left * size + right % size]) {
          follow(left, right, followed);
        }
      }
    }
  }

  private void follow(int firstLeft, int firstRight, boolean[] followed) {
    int left = firstLeft;
    int right = firstRight;
    int pairs = 1;
    for (int option = 0; option < STEPS.size(); option++) {
      int nextLeft = left + STEPS.get(option).get(0);
      int nextRight = right - STEPS.get(option).get(1);
      if (nextLeft < nextRight && areOpposite(nextLeft, nextRight)) {
        left = nextLeft;
        right = nextRight;
        followed[left % size * size + right % size] = true;
        pairs++;
        option = -1;
      }
    }
    if (pairs > longest) {
      longest = pairs;
      outerLeft = firstLeft;
      outerRight = firstRight;
      innerLeft = left;
      innerRight = right;
    }
  }

  private boolean areOpposite(int left, int right) {
    return genes[left % size] == -genes[right % size];
  }

  private Optional<FlippedRegion> region(GeneString chromosome) {
    int inside = innerRight - innerLeft - 1;
    int outside = size - (outerRight - outerLeft + 1);
    boolean out = chromosome.circular() && outside < inside;
    int length = out ? outside : inside;
    int before = out ? outerRight : innerLeft;
    int[] origins = chromosome.origins();
    // The canonical form may read the genome from the other strand.
    boolean sameWay = (origins[0] + 1) % size == origins[1];
    int start = origins[(before + (sameWay ? 1 : length)) % size];
    return length == 0 ? Optional.empty() : Optional.of(new FlippedRegion(start, length, size));
  }
}
