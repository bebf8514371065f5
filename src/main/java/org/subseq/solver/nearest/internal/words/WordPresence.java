package org.subseq.solver.nearest.internal.words;

import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;

/** For each word, a bit for each reference that has it. */
public final class WordPresence implements Serializable {
  private static final int ARRAY_HEADER_BYTES = 20;

  final WordShape shape;

  /** Only for references that fill a machine word, since fewer are soon tried in full. */
  final @Nullable BinnedWords binned;

  /** Of the references; side by side, they are read far sooner than from each array. */
  final int[] lengths;

  private final long[][] rows;
  private final int width;

  /** Each reference's words that follow each other from its start without overlap. */
  private final int[][] tiles;

  public WordPresence(char[][] references, WordShape shape, Meter meter) {
    this.shape = shape;
    width = (references.length + Long.SIZE - 1) / Long.SIZE;
    meter.reserve(((long) width * Long.BYTES + ARRAY_HEADER_BYTES) << shape.bits);
    rows = new long[1 << shape.bits][width];
    binned =
        references.length < Long.SIZE ? null : new BinnedWords(references, shape.shorter(), meter);
    lengths = Stream.of(references).mapToInt(codes -> codes.length).toArray();
    tiles = new int[references.length][];
    int[] words = {};
    // A column is gathered apart, where it stays in the cache.
    long[] column = meter.longs(rows.length);
    for (int lane = 0; lane < width; lane++) {
      int end = Math.min(references.length, (lane + 1) * Long.SIZE);
      for (int reference = lane * Long.SIZE; reference < end; reference++) {
        words = shape.words(references[reference], words);
        mark(words, shape.count(references[reference]), 1L << reference, column);
        tiles[reference] = tiles(words, lengths[reference], meter);
        meter.spend(references[reference].length);
      }
      empty(column, lane);
    }
  }

  int[] tiles(int reference) {
    return tiles[reference];
  }

  boolean has(int reference, int word) {
    return (rows[word][reference / Long.SIZE] >>> reference & 1) != 0;
  }

  /** Returns for each reference the most of these words that it lacks and that do not overlap. */
  int[] absentWords(int[] words, Meter meter) {
    return AbsentWords.count(words.length, shape.length, width, start -> rows[words[start]], meter);
  }

  private int[] tiles(int[] words, int length, Meter meter) {
    int[] own = meter.ints(length / shape.length);
    for (int tile = 0; tile < own.length; tile++) {
      own[tile] = words[tile * shape.length];
    }
    return own;
  }

  private void empty(long[] column, int lane) {
    for (int word = 0; word < rows.length; word++) {
      rows[word][lane] = column[word];
      column[word] = 0;
    }
  }

  private static void mark(int[] words, int count, long bit, long[] column) {
    for (int start = 0; start < count; start++) {
      column[words[start]] |= bit;
    }
  }
}
