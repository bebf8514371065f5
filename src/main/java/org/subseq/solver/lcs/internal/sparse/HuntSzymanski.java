package org.subseq.solver.lcs.internal.sparse;

import java.util.Arrays;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.lcs.internal.TrimmedPair;

/**
 * The LCS as the longest rising chain of matches (after Hunt and Szymanski): O(r log n) time and
 * O(r) memory for r matches, which suits gene orders, where each name occurs about once.
 */
public final class HuntSzymanski {
  /** Memory for each match. */
  public static final int BYTES_PER_MATCH = 12;

  private static final int NO_LINK = -1;

  private final TrimmedPair pair;
  private final Meter meter;

  /** For each length − 1, the first column at which a chain of that length ends, and its link. */
  private final int[] ends;

  private final int[] endLinks;

  /** Each link's column, row and the link before it. */
  private final int[] links;

  private int longest;
  private int row;

  public HuntSzymanski(TrimmedPair pair, Meter meter) {
    this.pair = pair;
    this.meter = meter;
    ends = meter.ints(pair.countBound);
    endLinks = meter.ints(pair.countBound);
    links = meter.ints(3 * pair.matches);
  }

  public Solution solve(String method) {
    String reason = "";
    try {
      chain();
    } catch (LimitReached limit) {
      reason = limit.getMessage();
    }
    TrimmedPair.MatchList path = new TrimmedPair.MatchList(pair, meter);
    int link = longest == 0 ? NO_LINK : endLinks[longest - 1];
    for (; link != NO_LINK; link = links[link + 2]) {
      path.prepend(links[link], links[link + 1]);
    }
    long bound = pair.trimmed + Math.min(pair.countBound, (long) longest + pair.rows.length - row);
    return Solution.found(pair.positions(path), bound, method, reason);
  }

  private void chain() {
    meter.reserve(4L * pair.columns.length + 8L * pair.alphabetSize);
    Occurrences occurrences = new Occurrences(pair.columns, pair.alphabetSize);
    int used = 0;
    for (; row < pair.rows.length; row++) {
      int code = pair.rows[row];
      meter.spend(16L * occurrences.count(code) + 1);
      // Right to left, so that no chain takes two matches from this row.
      for (int k = occurrences.count(code) - 1; k >= 0; k--) {
        int column = occurrences.position(code, k);
        boolean extendsLongest = longest == 0 || ends[longest - 1] < column;
        int place = extendsLongest ? longest++ : -Arrays.binarySearch(ends, 0, longest, column) - 1;
        if (place >= 0) {
          links[used] = column;
          links[used + 1] = row;
          links[used + 2] = place == 0 ? NO_LINK : endLinks[place - 1];
          ends[place] = column;
          endLinks[place] = used;
          used += 3;
        }
      }
    }
  }
}
