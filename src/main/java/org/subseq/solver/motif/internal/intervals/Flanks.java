package org.subseq.solver.motif.internal.intervals;

import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.LengthBlock;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * Completes a placed motif with a plain LCS of the prefixes before it and the suffixes after it.
 */
final class Flanks {
  private Flanks() {}

  /** Returns the whole solution, given the motif's matches, which lie inside the corridor. */
  static List<Positions> around(
      int[] motifRows, int[] motifColumns, MotifPair pair, Corridor corridor) {
    int size = motifRows.length;
    int block = corridor.blockOf(motifRows[0]);
    LengthBlock prefixes = corridor.prefixLengths(block);
    int before = prefixes.value(motifRows[0], motifColumns[0]);
    int length =
        before + size + corridor.suffixLength(motifRows[size - 1] + 1, motifColumns[size - 1] + 1);
    int[] rows = new int[length];
    int[] columns = new int[length];
    for (int k = before, i = motifRows[0], j = motifColumns[0]; k > 0; ) {
      if (corridor.blockOf(i - 1) != block) {
        prefixes = corridor.prefixLengths(--block);
      }
      if (pair.matches(i - 1, j - 1)) {
        rows[--k] = --i;
        columns[k] = --j;
      } else if (prefixes.value(i - 1, j) == k) {
        i--;
      } else {
        j--;
      }
    }
    System.arraycopy(motifRows, 0, rows, before, size);
    System.arraycopy(motifColumns, 0, columns, before, size);
    int i = motifRows[size - 1] + 1;
    int j = motifColumns[size - 1] + 1;
    for (int k = before + size; k < length; ) {
      corridor.leave(i);
      if (pair.matches(i, j)) {
        rows[k] = i++;
        columns[k++] = j++;
      } else if (corridor.suffixLength(i + 1, j) == length - k) {
        i++;
      } else {
        j++;
      }
    }
    return List.of(Positions.of(rows), Positions.of(columns));
  }
}
