package org.subseq.benchmark.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The baseline for Run-Length LCS: Deorowicz's O(M N) method with plain prefix and suffix tables,
 * as Kuboi et al. describe it. It computes every entry, but to fit a heap keeps only the rows it
 * needs.
 */
final class QuadraticTables {
  private record Interval(int start, int end) {}

  private QuadraticTables() {}

  /** Returns the length of the longest common subsequence with the motif, which must exist. */
  static long length(int[] first, int[] second, int[] motif) {
    List<Interval> rows = minimalIntervals(first, motif);
    List<Interval> columns = minimalIntervals(second, motif);
    int[][] prefixes = table(first, second, rows.stream().mapToInt(Interval::start));
    int[][] suffixes =
        table(
            reversed(first),
            reversed(second),
            rows.stream().mapToInt(row -> first.length - row.end()));
    int best = 0;
    for (Interval row : rows) {
      for (Interval column : columns) {
        int before = prefixes[row.start()][column.start()];
        int after = suffixes[first.length - row.end()][second.length - column.end()];
        best = Math.max(best, before + motif.length + after);
      }
    }
    return best;
  }

  private static int[][] table(int[] first, int[] second, IntStream wantedRows) {
    int[][] kept = new int[first.length + 1][];
    wantedRows.forEach(i -> kept[i] = new int[second.length + 1]);
    int[] row = new int[second.length + 1];
    for (int i = 1; i <= first.length; i++) {
      int symbol = first[i - 1];
      int diagonal = 0;
      int left = 0;
      for (int j = 1; j <= second.length; j++) {
        int above = row[j];
        left = symbol == second[j - 1] ? diagonal + 1 : Math.max(above, left);
        row[j] = left;
        diagonal = above;
      }
      if (kept[i] != null) {
        kept[i] = row.clone();
      }
    }
    return kept;
  }

  private static List<Interval> minimalIntervals(int[] sequence, int[] motif) {
    List<Interval> intervals = new ArrayList<>();
    int matched = 0;
    for (int at = 0; at < sequence.length; at++) {
      matched += sequence[at] == motif[matched] ? 1 : 0;
      if (matched == motif.length) {
        int end = at + 1;
        for (at = end; matched > 0; matched -= sequence[at] == motif[matched - 1] ? 1 : 0) {
          at--;
        }
        intervals.add(new Interval(at, end));
      }
    }
    return intervals;
  }

  private static int[] reversed(int[] sequence) {
    return IntStream.range(0, sequence.length)
        .map(i -> sequence[sequence.length - 1 - i])
        .toArray();
  }
}
