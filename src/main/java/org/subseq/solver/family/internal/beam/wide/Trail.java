package org.subseq.solver.family.internal.beam.wide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How each row of a beam came about. Rows without descendants are forgotten now and then. */
final class Trail {
  /** Ample for a row's share, since the ancestors of a level soon become few. */
  static final int BYTES_PER_ROW = 80;

  private static final int LEVELS_BETWEEN_SWEEPS = 8;
  private static final int CODE_BITS = 6;

  static final int MOST_CODES = 1 << CODE_BITS;
  static final int MOST_ROWS = Integer.MAX_VALUE >> CODE_BITS;

  private final List<int[]> levels = new ArrayList<>();

  /** Returns the step that appends a code to a row of the level before. */
  static int step(int parent, int code) {
    return parent << CODE_BITS | code;
  }

  static int parent(int step) {
    return step >>> CODE_BITS;
  }

  static int code(int step) {
    return step & (MOST_CODES - 1);
  }

  int length() {
    return levels.size();
  }

  /** Takes over the steps that made a level's rows. */
  void add(int[] steps) {
    levels.add(steps);
    if (levels.size() % LEVELS_BETWEEN_SWEEPS == 0) {
      for (int level = levels.size() - 1; level > 0; level--) {
        keepParentsOf(level);
      }
    }
  }

  private void keepParentsOf(int level) {
    int[] children = levels.get(level);
    int[] parents = levels.get(level - 1);
    int[] numbers = new int[parents.length];
    for (int step : children) {
      numbers[parent(step)] = 1;
    }
    int kept = 0;
    for (int row = 0; row < parents.length; row++) {
      int used = numbers[row];
      numbers[row] = kept;
      parents[kept] = parents[row];
      kept += used;
    }
    for (int row = 0; row < children.length; row++) {
      children[row] = step(numbers[parent(children[row])], code(children[row]));
    }
    levels.set(level - 1, Arrays.copyOf(parents, kept));
  }

  /** Returns the codes that lead to the first row of the last level. */
  int[] word() {
    int[] word = new int[levels.size()];
    for (int level = word.length - 1, row = 0; level >= 0; level--) {
      word[level] = code(levels.get(level)[row]);
      row = parent(levels.get(level)[row]);
    }
    return word;
  }
}
