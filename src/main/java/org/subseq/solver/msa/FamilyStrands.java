package org.subseq.solver.msa;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;

/**
 * Tells which members of a family of DNA or RNA were given as their other strand.
 *
 * <pre>{@code
 * List<int[]> members = new ArrayList<>();
 * members.add("AAGGCTAGGAAGTC".codePoints().toArray());
 * members.add("GACTTCCTAGCCTT".codePoints().toArray());
 * members.add("AAGGCTAGGAAGTA".codePoints().toArray());
 * FamilyStrands.reversed(members, Budget.unlimited()); // {1}
 * }</pre>
 */
public final class FamilyStrands {
  private static final int SHORTEST_WORD = 6;

  /** Trades the table of 4 bytes for each word against chance hits in genomes. */
  private static final int LONGEST_WORD = 11;

  private final int length;

  /** How often the members so far have each word, on the strands that were chosen for them. */
  private final int[] counts;

  private FamilyStrands(int longest, Meter meter) {
    int bases = (Integer.SIZE - Integer.numberOfLeadingZeros(longest)) / 2;
    length = Math.max(SHORTEST_WORD, Math.min(LONGEST_WORD, bases + 3));
    counts = meter.ints(1L << (2 * length));
  }

  /**
   * Returns the members to turn. Each gets the strand that shares more words with the others, and
   * most members stay as they are. The order of the members does not matter. It takes time for the
   * sum of their lengths, and no time limit stops it.
   */
  public static BitSet reversed(List<int[]> members, Budget budget) {
    Meter meter = Meter.of(budget);
    List<Integer> order =
        IntStream.range(0, members.size())
            .boxed()
            .sorted(Comparator.comparing(members::get, FamilyAligner.LONGEST_FIRST))
            .toList();
    BitSet turned = new BitSet();
    try (Meter.Scope scope = meter.scope();
        Meter.Scope overtime = meter.overtime()) {
      FamilyStrands words =
          new FamilyStrands(order.isEmpty() ? 0 : members.get(order.get(0)).length, meter);
      // The first members had few others to go by, so a second pass judges each against all.
      for (int pass = 0; pass < 2; pass++) {
        for (int member : order) {
          int[][] strands = words.ofBothStrands(members.get(member));
          words.count(strands[turned.get(member) ? 1 : 0], -pass);
          double lead = words.lead(strands);
          turned.set(member, lead < 0 || (lead == 0 && turned.get(member)));
          words.count(strands[turned.get(member) ? 1 : 0], 1);
          meter.spend(20L * strands[0].length);
        }
      }
    }
    if (2 * turned.cardinality() > members.size()) {
      turned.flip(0, members.size());
    }
    return turned;
  }

  /** Returns the words of plain bases, and the reverse complement of each. */
  private int[][] ofBothStrands(int[] sequence) {
    IntStream.Builder forward = IntStream.builder();
    IntStream.Builder backward = IntStream.builder();
    for (int at = 0, run = 0, word = 0, other = 0; at < sequence.length; at++) {
      int base = "ACGTacgt".indexOf((sequence[at] | ' ') == 'u' ? 'T' : sequence[at]);
      run = base < 0 ? 0 : run + 1;
      word = (word << 2 | (base & 3)) & (counts.length - 1);
      other = other >>> 2 | (~base & 3) << (2 * length - 2);
      if (run >= length) {
        forward.add(word);
        backward.add(other);
      }
    }
    return new int[][] {forward.build().toArray(), backward.build().toArray()};
  }

  private void count(int[] words, int change) {
    for (int word : words) {
      counts[word] += change;
    }
  }

  /** Returns how much better the given strand agrees; no word counts for more than 1. */
  private double lead(int[][] strands) {
    double lead = 0;
    for (int k = 0; k < strands[0].length; k++) {
      double given = counts[strands[0][k]];
      double other = counts[strands[1][k]];
      lead += (given - other) / (given + other + 1);
    }
    return lead;
  }
}
