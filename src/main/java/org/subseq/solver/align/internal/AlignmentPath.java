package org.subseq.solver.align.internal;

import java.util.Arrays;
import org.subseq.solver.Scoring;

/**
 * An alignment as a path through the table, whose point (i, j) lies after i symbols of the first
 * sequence and j of the second. It is kept as runs of equal moves, of which no neighbours are
 * alike.
 */
public final class AlignmentPath {
  private static final Move[] MOVES = Move.values();

  private final int firstStart;
  private final int secondStart;

  /** Each run's length times 4, plus its move's ordinal. */
  private final long[] runs;

  private AlignmentPath(int firstStart, int secondStart, long[] runs) {
    this.firstStart = firstStart;
    this.secondStart = secondStart;
    this.runs = runs;
  }

  public int firstStart() {
    return firstStart;
  }

  public int secondStart() {
    return secondStart;
  }

  public int firstEnd() {
    return firstStart + count(Move.PAIR) + count(Move.DELETION);
  }

  public int secondEnd() {
    return secondStart + count(Move.PAIR) + count(Move.INSERTION);
  }

  public int runs() {
    return runs.length;
  }

  public Move move(int run) {
    return MOVES[(int) runs[run] & 3];
  }

  public int length(int run) {
    return (int) (runs[run] >> 2);
  }

  /** Returns the number of columns of one kind. */
  public int count(Move move) {
    int count = 0;
    for (int run = 0; run < runs.length; run++) {
      count += move(run) == move ? length(run) : 0;
    }
    return count;
  }

  /** Returns the score, with every gap charged. */
  public long score(int[] first, int[] second, Scoring scoring) {
    long score = 0;
    int i = firstStart;
    int j = secondStart;
    for (int run = 0; run < runs.length; run++) {
      int length = length(run);
      if (move(run) == Move.PAIR) {
        for (int k = 0; k < length; k++) {
          score += scoring.matrix().score(first[i + k], second[j + k]);
        }
      } else {
        score -= scoring.gapCost(length);
      }
      i += move(run) == Move.INSERTION ? 0 : length;
      j += move(run) == Move.DELETION ? 0 : length;
    }
    return score;
  }

  /** Builds a path from its end to its start, as a traceback finds it. */
  public static final class Builder {
    private long[] reversed = new long[16];
    private int size;

    /** Puts columns before those that are there. */
    @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this class.
    public void prepend(Move move, int length) {
      if (length == 0) {
        return;
      }
      if (size == 0 || front() != move) {
        if (size == reversed.length) {
          reversed = Arrays.copyOf(reversed, 2 * size);
        }
        reversed[size++] = move.ordinal();
      }
      reversed[size - 1] += (long) length << 2;
    }

    /** Returns the first column so far, or a pair if there is none. */
    public Move front() {
      return size == 0 ? Move.PAIR : MOVES[(int) reversed[size - 1] & 3];
    }

    public AlignmentPath startAt(int first, int second) {
      long[] runs = new long[size];
      for (int run = 0; run < size; run++) {
        runs[run] = reversed[size - 1 - run];
      }
      return new AlignmentPath(first, second, runs);
    }
  }
}
