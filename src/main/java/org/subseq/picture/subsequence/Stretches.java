package org.subseq.picture.subsequence;

import java.util.List;
import org.subseq.solver.Positions;

/**
 * Walks along all sequences at once, in stretches that are either part of the solution, and then
 * equally long in each, or lie between two such parts. Time depends on the ranges of positions
 * alone, not on their lengths.
 */
final class Stretches {
  private final List<Positions> positions;
  private final long[] lengths;

  /** For each track, the range that holds the next position of the solution. */
  private final int[] ranges;

  private final long[] starts;
  private final long[] ends;
  private boolean shared;

  /** Stands before the first stretch; each sequence must have equally many positions. */
  Stretches(List<Positions> positions, long[] lengths) {
    this.positions = positions;
    this.lengths = lengths;
    ranges = new int[lengths.length];
    starts = new long[lengths.length];
    ends = new long[lengths.length];
  }

  /** Returns the stretches of a scene's solution in some of its tracks. */
  static Stretches of(SubsequenceScene scene, List<Integer> tracks) {
    return new Stretches(
        tracks.stream().map(scene::positions).toList(),
        tracks.stream().mapToLong(track -> scene.tracks().get(track).length()).toArray());
  }

  /** Moves to the next stretch, and returns whether there is one. */
  boolean next() {
    System.arraycopy(ends, 0, starts, 0, ends.length);
    boolean finished = ranges[0] == positions.get(0).ranges();
    for (int track = 0; track < ends.length; track++) {
      long resumes = finished ? lengths[track] : positions.get(track).start(ranges[track]);
      ends[track] = Math.max(starts[track], resumes);
    }
    shared = false;
    if (longest() > 0 || finished) {
      return longest() > 0;
    }
    long length = Long.MAX_VALUE;
    for (int track = 0; track < ends.length; track++) {
      length = Math.min(length, positions.get(track).end(ranges[track]) - starts[track]);
    }
    for (int track = 0; track < ends.length; track++) {
      ends[track] += length;
      if (ends[track] == positions.get(track).end(ranges[track])) {
        ranges[track]++;
      }
    }
    shared = true;
    return true;
  }

  /** Returns whether this stretch is part of the solution. */
  boolean isShared() {
    return shared;
  }

  long start(int track) {
    return starts[track];
  }

  long end(int track) {
    return ends[track];
  }

  /** Returns the most symbols that any track has in this stretch. */
  long longest() {
    long longest = 0;
    for (int track = 0; track < ends.length; track++) {
      longest = Math.max(longest, ends[track] - starts[track]);
    }
    return longest;
  }
}
