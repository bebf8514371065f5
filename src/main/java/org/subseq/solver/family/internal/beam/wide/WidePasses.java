package org.subseq.solver.family.internal.beam.wide;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.subseq.solver.internal.Meter;

/**
 * Runs {@link WideBeam} passes over one family, and fits their width to the memory and the time
 * that are left. A pass is of no use unless it ends, so the last one that there is time for takes
 * all of it, and sets its width anew at each level.
 */
public final class WidePasses {
  /** Beyond about a second for the probabilities of each pass, narrow passes would be too slow. */
  private static final double MOST_TABLE_STEPS = 2e9;

  /** The share of the time left that a pass plans to use; the rest absorbs misjudgement. */
  private static final double TIME_SHARE = 0.9;

  /** A pass is the last if the time left is less than so many times its own. */
  private static final double LAST_PASS = 3;

  /** Narrower passes are mostly overhead, and say nothing about the time for a row. */
  private static final int NARROWEST_TIMED = 4096;

  private static final int NARROWEST = 64;

  private final Meter meter;
  private final DoubleSupplier progress;

  /** For one unit of width on one level; 0 while it is unknown. */
  private double nanosPerRow;

  private boolean clocked;

  /** Takes what tells the progress of the whole search. */
  public WidePasses(Meter meter, DoubleSupplier progress) {
    this.meter = meter;
    this.progress = progress;
  }

  /** Returns the greatest width that the memory allows, or 0 if this search cannot serve. */
  public int widest(int[][] members, int codes, int length) {
    long positions = Arrays.stream(members).mapToLong(member -> member.length + 1).sum();
    if (codes > Trail.MOST_CODES
        || members.length > ChildKeys.MOST_MEMBERS
        || Arrays.stream(members).anyMatch(member -> member.length > Successors.LONGEST_MEMBER)
        || (double) positions * codes * length > MOST_TABLE_STEPS) {
      return 0;
    }
    // An eighth is left for what the parts of a level hold for a moment.
    long bytes = meter.memoryLeft() / 8 * 7;
    int widest = WideBeam.widestIn(bytes, positions, members.length, codes, length);
    return widest < NARROWEST ? 0 : widest;
  }

  /** Returns whether the clock has set a width, after which the result depends on the machine. */
  public boolean isClocked() {
    return clocked;
  }

  /**
   * Returns the codes of a common subsequence, or the known one if there is no room for a pass.
   *
   * @param known a good solution, which tells what to expect
   * @param width the width, unless the memory or the time call for another
   */
  public int[] run(int[][] members, int codes, int[] known, int width) {
    int widest = widest(members, codes, known.length);
    if (widest == 0) {
      return known;
    }
    double affordable = affordable(known.length);
    boolean last = affordable < LAST_PASS * Math.min(width, widest);
    clocked |= last;
    int planned = (int) Math.min(widest, last ? Math.max(NARROWEST, 1.25 * affordable) : width);
    try (Meter.Scope scope = meter.scope()) {
      WideBeam beam;
      try (Meter.Scope stage = stage()) {
        beam = new WideBeam(new Successors(members, codes, meter), known, planned, meter);
      }
      for (boolean alive = true; alive; ) {
        int levelWidth = (int) Math.min(planned, affordable(known.length - beam.length()));
        clocked |= levelWidth < planned;
        alive = advance(beam, Math.max(Math.min(NARROWEST, planned), levelWidth));
      }
      return beam.word();
    }
  }

  private boolean advance(WideBeam beam, int width) {
    long before = meter.timeLeft().toNanos();
    boolean full = width >= NARROWEST_TIMED && beam.size() > width / 2;
    boolean alive;
    try (Meter.Scope stage = stage()) {
      alive = beam.advance(width);
    }
    if (full) {
      double nanos = (double) (before - meter.timeLeft().toNanos()) / width;
      // A moving average, since the collector and other programs delay single levels.
      nanosPerRow = nanosPerRow == 0 ? nanos : nanosPerRow + (nanos - nanosPerRow) / 8;
    }
    meter.check();
    return alive;
  }

  /** Returns the width at which some more levels, and two for a gain, would use up the time. */
  private double affordable(int levels) {
    return nanosPerRow == 0
        ? Double.POSITIVE_INFINITY
        : TIME_SHARE
            * (double) meter.timeLeft().toNanos()
            / nanosPerRow
            / (Math.max(0, levels) + 2);
  }

  /** The progress of a level's forks says nothing about the search's. */
  private Meter.Scope stage() {
    double done = progress.getAsDouble();
    return meter.stage(done, done);
  }
}
