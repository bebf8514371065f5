package org.subseq.solver.family.internal.beam.wide;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.Meter;

/**
 * The probability that a random word of k symbols is a subsequence of what follows a position of a
 * member. If the members are unrelated, the product over them is in proportion to the expected
 * number of ways to lengthen a partial solution by k.
 *
 * <p>Mousavi and Tabataba, "An improved algorithm for the longest common subsequence problem", take
 * the member to be random too, so that only its length counts. The real suffix, with its runs and
 * its changes of composition, says more, for k·σ steps at each position. But the product overrates
 * such detail, so the geometric mean of the two guides better than either. The word comes from a
 * {@link WordModel}.
 */
final class SubsequenceProbabilities {
  /** Trades memory against guidance: of longer words, only some lengths are kept. */
  static final int MOST_LENGTHS = 256;

  private final int longest;
  private final int stride;

  /** By member, kept length and position: the upper half of the probability's bits. */
  private final List<int[][]> tables;

  /** The same for a random member, by kept length and the number of its symbols. */
  private final int[][] byLength;

  SubsequenceProbabilities(Successors successors, int[] solution, int longestWord, Meter meter) {
    longest = Math.max(1, longestWord);
    stride = (longest - 1) / MOST_LENGTHS + 1;
    meter.reserve((long) Integer.BYTES * (layer(longest) + 1) * successors.positions());
    double[][] transitions = WordModel.transitions(successors.members, successors.codes, solution);
    int symbols = Arrays.stream(successors.members).mapToInt(m -> m.length).max().orElseThrow();
    byLength = table(symbols, WordModel.matchProbability(successors.members, transitions), meter);
    tables =
        meter.fork(
            successors.members.length,
            (member, own) -> table(successors, member, transitions, own));
  }

  /** Returns minus the logarithm of the probability, which is infinite if no word fits. */
  double surprise(int member, int position, int length) {
    int[] own = tables.get(member)[layer(length)];
    double real = unpack(own[position]);
    double random = unpack(byLength[layer(length)][own.length - 1 - position]);
    return -(StrictMath.log(real) + StrictMath.log(random)) / 2;
  }

  private static int[] pack(double[] probabilities, int[] bits) {
    for (int k = 0; k < bits.length; k++) {
      bits[k] = (int) (Double.doubleToRawLongBits(probabilities[k]) >>> Integer.SIZE);
    }
    return bits;
  }

  private static double unpack(int bits) {
    return Double.longBitsToDouble((long) bits << Integer.SIZE);
  }

  private int[][] table(int symbols, double match, Meter meter) {
    int[][] table = new int[layer(longest) + 1][];
    double[] current = new double[symbols + 1];
    Arrays.fill(current, 1);
    for (int length = 1; length <= longest; length++) {
      double[] shorter = current;
      current = new double[symbols + 1];
      for (int left = length; left <= symbols; left++) {
        current[left] = match * shorter[left - 1] + (1 - match) * current[left - 1];
      }
      if ((length - 1) % stride == 0) {
        table[layer(length)] = pack(current, meter.ints(current.length));
      }
      meter.spend(3L * symbols);
    }
    return table;
  }

  private int layer(int length) {
    return (Math.max(1, Math.min(longest, length)) - 1) / stride;
  }

  private int[][] table(Successors successors, int member, double[][] transitions, Meter meter) {
    int[] symbols = successors.members[member];
    int start = successors.starts[member];
    // The word's previous symbol is the one before the position, so it needs no state of its own.
    double[][] weights = new double[successors.codes][symbols.length + 1];
    for (int position = 0; position <= symbols.length; position++) {
      double[] row = transitions[position == 0 ? successors.codes : symbols[position - 1]];
      for (int code = 0; code < row.length; code++) {
        weights[code][position] = row[code];
      }
    }
    int[][] table = new int[layer(longest) + 1][symbols.length + 1];
    double[] shorter = new double[symbols.length + 1];
    double[] current = new double[symbols.length + 1];
    Arrays.fill(current, 1);
    for (int length = 1; length <= longest; length++) {
      System.arraycopy(current, 0, shorter, 0, current.length);
      shorter[Successors.NONE] = 0;
      Arrays.fill(current, 0);
      int end = symbols.length - length + 1;
      for (int code = 0; code < weights.length; code++) {
        add(weights[code], successors.after[code], start, shorter, current, end);
      }
      if ((length - 1) % stride == 0) {
        pack(current, table[layer(length)]);
      }
      meter.spend((weights.length + 2L) * symbols.length / 2);
    }
    return table;
  }

  private static void add(
      double[] weights, char[] after, int start, double[] shorter, double[] sums, int end) {
    for (int position = 0; position < end; position++) {
      sums[position] += weights[position] * shorter[after[start + position]];
    }
  }
}
