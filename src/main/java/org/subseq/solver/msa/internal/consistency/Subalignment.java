package org.subseq.solver.msa.internal.consistency;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.subseq.solver.msa.internal.ColumnJoin;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.Track;

/**
 * An alignment of some of a library's tracks.
 *
 * @param columns for each of these tracks, the column of each of its positions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Subalignment(int[] tracks, int[][] columns, int width) {
  static Subalignment of(int track, int length) {
    return new Subalignment(
        new int[] {track}, new int[][] {IntStream.range(0, length).toArray()}, length);
  }

  Subalignment joined(Subalignment other, ColumnJoin join) {
    int[] mine = join.firstColumns();
    int[] theirs = join.secondColumns();
    int[][] moved = new int[tracks.length + other.tracks.length][];
    Arrays.setAll(
        moved,
        k ->
            k < tracks.length
                ? ColumnJoin.follow(columns[k], mine)
                : ColumnJoin.follow(other.columns[k - tracks.length], theirs));
    int[] both = IntStream.concat(IntStream.of(tracks), IntStream.of(other.tracks)).toArray();
    return new Subalignment(both, moved, join.width());
  }

  /** Returns the alignment of some tracks, without the columns that only the others have. */
  Subalignment only(IntPredicate wanted) {
    int[] kept = IntStream.range(0, tracks.length).filter(k -> wanted.test(tracks[k])).toArray();
    int[] moved = new int[width];
    for (int k : kept) {
      for (int column : columns[k]) {
        moved[column] = 1;
      }
    }
    int count = 0;
    for (int column = 0; column < width; column++) {
      moved[column] = moved[column] == 0 ? -1 : count++;
    }
    return new Subalignment(
        IntStream.of(kept).map(k -> tracks[k]).toArray(),
        IntStream.of(kept)
            .mapToObj(k -> ColumnJoin.follow(columns[k], moved))
            .toArray(int[][]::new),
        count);
  }

  /** Returns the column of each anchor, or −1. */
  int[] anchors(List<Track> all) {
    int[] anchors = new int[all.get(0).sequence().anchors().length];
    Arrays.fill(anchors, -1);
    for (int k = 0; k < tracks.length; k++) {
      int[] own = ColumnJoin.follow(all.get(tracks[k]).sequence().anchors(), columns[k]);
      Arrays.setAll(anchors, anchor -> Math.max(anchors[anchor], own[anchor]));
    }
    return anchors;
  }

  /** Returns an alignment of all tracks, in their order. */
  ColumnLayout layout() {
    int[][] ordered = new int[tracks.length][];
    for (int k = 0; k < tracks.length; k++) {
      ordered[tracks[k]] = columns[k];
    }
    return new ColumnLayout(ordered, width);
  }
}
