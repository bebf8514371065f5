package org.subseq.solver.lcs.internal.banded;

import static org.subseq.solver.internal.MatchMasks.BITS;

import java.util.Arrays;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.Meter;

/** A saved window of one row of the table, from which the rows below can be computed again. */
final class Checkpoint {
  /** The number of the second sequence's symbols that the row has seen. */
  final int row;

  private final int firstWord;
  private final int valueBefore;
  private final long[] words;

  /** Saves the words {@code from} to {@code to}, left of which the value is {@code valueBefore}. */
  Checkpoint(int row, long[] bits, int from, int to, int valueBefore, Meter meter) {
    meter.reserve(8L * (to - from));
    this.row = row;
    this.firstWord = from;
    this.valueBefore = valueBefore;
    this.words = Arrays.copyOfRange(bits, from, to);
  }

  /** Returns the value after so many columns. */
  int value(int columns) {
    int whole = columns / BITS - firstWord;
    int value = valueBefore;
    for (int word = Math.min(whole, words.length) - 1; word >= 0; word--) {
      value += BitRows.rises(words[word]);
    }
    boolean inside = whole >= 0 && whole < words.length;
    return inside ? value + BitRows.rises(words[whole], columns % BITS) : value;
  }

  /** Returns the first saved word by whose end the value is reached. */
  int firstWordReaching(int wanted) {
    int value = valueBefore;
    int word = 0;
    while (word < words.length && (value += BitRows.rises(words[word])) < wanted) {
      word++;
    }
    return firstWord + word;
  }

  /** Writes the words {@code from} to {@code to} back; the row is flat right of the saved ones. */
  void restore(long[] bits, int from, int to) {
    for (int word = from; word < to; word++) {
      bits[word] = word - firstWord < words.length ? words[word - firstWord] : BitRows.FLAT;
    }
  }
}
