package org.subseq.solver.lcs.internal;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Meter;

/**
 * Two sequences without their common ends, as dense codes: the first gives the table's columns and
 * the second its rows. Some longest common subsequence holds both ends whole.
 */
public final class TrimmedPair {
  public final int[] columns;
  public final int[] rows;
  public final int alphabetSize;

  /** The symbols in the common ends. */
  public final int trimmed;

  /** The cells of the table where the symbols match. */
  public final long matches;

  /** No common subsequence of the middles is longer, by their counts of each symbol. */
  public final int countBound;

  private final int prefix;

  public TrimmedPair(int[] first, int[] second, Meter meter) {
    prefix = commonPrefix(first, second);
    trimmed = commonEnds(first, second);
    meter.reserve(4L * first.length + 4L * second.length - 8L * trimmed);
    columns = Arrays.copyOfRange(first, prefix, prefix + first.length - trimmed);
    rows = Arrays.copyOfRange(second, prefix, prefix + second.length - trimmed);
    DenseAlphabet alphabet = DenseAlphabet.of(columns);
    alphabetSize = alphabet.size();
    int[] inColumns = encodeAndCount(columns, alphabet);
    int[] inRows = encodeAndCount(rows, alphabet);
    long cells = 0;
    int bound = 0;
    for (int code = 1; code <= alphabetSize; code++) {
      cells += (long) inColumns[code] * inRows[code];
      bound += Math.min(inColumns[code], inRows[code]);
    }
    matches = cells;
    countBound = bound;
  }

  /** Returns the number of symbols in the common ends. */
  public static int commonEnds(int[] first, int[] second) {
    int prefix = commonPrefix(first, second);
    int suffix = 0;
    while (prefix + suffix < Math.min(first.length, second.length)
        && first[first.length - 1 - suffix] == second[second.length - 1 - suffix]
        && first[first.length - 1 - suffix] >= 0) {
      suffix++;
    }
    return prefix + suffix;
  }

  private static int commonPrefix(int[] first, int[] second) {
    int shorter = Math.min(first.length, second.length);
    int prefix = 0;
    while (prefix < shorter && first[prefix] == second[prefix] && first[prefix] >= 0) {
      prefix++;
    }
    return prefix;
  }

  /** Replaces symbols by codes, and returns each code's count at the index code + 1. */
  private static int[] encodeAndCount(int[] symbols, DenseAlphabet alphabet) {
    int[] counts = new int[alphabet.size() + 1];
    for (int i = 0; i < symbols.length; i++) {
      int code = alphabet.code(symbols[i]);
      symbols[i] = code;
      counts[code + 1]++;
    }
    return counts;
  }

  /** Returns the positions in the whole sequences of a path through the middles. */
  public List<Positions> positions(MatchList path) {
    return List.of(
        withEnds(path.columns, path.size, columns.length),
        withEnds(path.rows, path.size, rows.length));
  }

  private Positions withEnds(int[] backwards, int size, int middleLength) {
    Positions.Builder positions = new Positions.Builder().add(0, prefix);
    for (int k = size - 1; k >= 0; k--) {
      positions.add((long) prefix + backwards[k], 1);
    }
    return positions.add((long) prefix + middleLength, trimmed - prefix).build();
  }

  /** Matches in the middles, collected from the last to the first. */
  public static final class MatchList {
    private final int[] columns;
    private final int[] rows;
    private int size;

    public MatchList(TrimmedPair pair, Meter meter) {
      columns = meter.ints(pair.countBound);
      rows = meter.ints(pair.countBound);
    }

    public void prepend(int column, int row) {
      columns[size] = column;
      rows[size++] = row;
    }
  }
}
