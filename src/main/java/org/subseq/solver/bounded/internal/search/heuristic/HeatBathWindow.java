package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Occurrences;

/**
 * The matches that fit into some rows of a {@link NoncrossingMatching}, between the matches before
 * and after. It draws a chain of them with a probability in proportion to the product of its
 * symbols' odds.
 */
final class HeatBathWindow {
  private static final int MOST_MATCHES = 512;
  private static final double LARGEST_SUM = 1e200;

  private final BoundedInstance instance;

  /** The matches by rising row and falling column. */
  private final int[] rows = new int[MOST_MATCHES];

  private final int[] columns = new int[MOST_MATCHES];

  /** The summed odds of the chains that end just before each match, and of those that end in it. */
  private final double[] before = new double[MOST_MATCHES];

  private final double[] ending = new double[MOST_MATCHES];

  /** A Fenwick tree of {@link #ending} over the window's columns. */
  private final double[] tree;

  private final int[] drawn = new int[MOST_MATCHES];
  private final int[] scratch;
  private int start;
  private int end;
  private int left;
  private int right;
  private int searched;
  private int size;
  private int drawnCount;
  private double total;

  HeatBathWindow(BoundedInstance instance) {
    this.instance = instance;
    tree = new double[instance.second.length + 1];
    scratch = new int[instance.first.length + 1];
  }

  /** Moves to the given rows of a chain, and returns those of them that are matched. */
  int[] open(int[] partners, int startRow, int endRow) {
    start = startRow;
    end = endRow;
    int previous = start - 1;
    while (previous >= 0 && partners[previous] == NoncrossingMatching.UNMATCHED) {
      previous--;
    }
    int next = end;
    while (next < partners.length && partners[next] == NoncrossingMatching.UNMATCHED) {
      next++;
    }
    left = previous < 0 ? 0 : partners[previous] + 1;
    right = next == partners.length ? instance.second.length : partners[next];
    searched = next - previous;
    int count = 0;
    for (int row = start; row < end; row++) {
      scratch[count] = row;
      count += partners[row] == NoncrossingMatching.UNMATCHED ? 0 : 1;
    }
    return Arrays.copyOf(scratch, count);
  }

  int matches() {
    return size;
  }

  long steps() {
    return 100 + 12L * (end - start) + 25L * size + (searched + right - left) / 4;
  }

  /** Lists the matches, and returns false if they are too many to draw from. */
  boolean list(double[] odds) {
    Occurrences occurrences = instance.inSecond;
    int width = right - left;
    Arrays.fill(tree, 0, width + 1, 0);
    size = 0;
    total = 1;
    for (int row = start; row < end; row++) {
      int symbol = instance.first[row];
      for (int k = occurrences.countBefore(symbol, right) - 1; k >= 0; k--) {
        int column = occurrences.position(symbol, k) - left;
        if (column < 0) {
          break;
        }
        if (size == MOST_MATCHES || total > LARGEST_SUM) {
          return false;
        }
        double sum = 1;
        for (int index = column; index > 0; index &= index - 1) {
          sum += tree[index];
        }
        before[size] = sum;
        sum *= odds[symbol];
        for (int index = column + 1; index <= width; index += index & -index) {
          tree[index] += sum;
        }
        rows[size] = row;
        columns[size] = column + left;
        ending[size++] = sum;
        total += sum;
      }
    }
    return true;
  }

  /** Draws a chain of the listed matches, and returns its rows. */
  int[] draw(SplittableRandom random) {
    drawnCount = 0;
    int row = end;
    int column = right;
    double chance = random.nextDouble() * total;
    for (int match = size - 1; match >= 0; match--) {
      if (rows[match] < row && columns[match] < column) {
        chance -= ending[match];
        if (chance < 0) {
          row = rows[match];
          column = columns[match];
          scratch[drawnCount] = row;
          drawn[drawnCount++] = match;
          chance = random.nextDouble() * before[match];
        }
      }
    }
    return Arrays.copyOf(scratch, drawnCount);
  }

  /** Puts the last draw in the place of the window's old matches. */
  void keepDraw(int[] partners) {
    Arrays.fill(partners, start, end, NoncrossingMatching.UNMATCHED);
    for (int k = 0; k < drawnCount; k++) {
      partners[rows[drawn[k]]] = columns[drawn[k]];
    }
  }
}
