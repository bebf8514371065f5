package org.subseq.solver.align.internal.lanes;

/** Where the pairs of a {@link PairBatch} lie: each row has some words, and each pair a lane. */
record RowLayout(Lanes lanes, int words) {
  int pairs() {
    return words * lanes.count();
  }

  /** Returns which of a row's words holds a pair. */
  int word(int pair) {
    return pair >> Integer.numberOfTrailingZeros(lanes.count());
  }

  int lane(int pair) {
    return pair & (lanes.count() - 1);
  }

  int get(long[] rows, int row, int pair) {
    return lanes.get(rows[row * words + word(pair)], lane(pair));
  }

  void set(long[] rows, int row, int pair, long value) {
    int index = row * words + word(pair);
    rows[index] = lanes.with(rows[index], lane(pair), value);
  }
}
