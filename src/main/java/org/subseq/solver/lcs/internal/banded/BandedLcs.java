package org.subseq.solver.lcs.internal.banded;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.early.TiledLcs;
import org.subseq.solver.lcs.internal.TrimmedPair;

/**
 * The bit-parallel LCS within a band (after Ukkonen), in linear memory. The method {@code
 * bit-parallel} is its widest band, the whole table.
 *
 * <p>The whole table takes n·m / 63 steps. The band takes about m·d / 63, where d symbols are left
 * out of the solution: a strip along the diagonal gives a lower bound, and passes that aim at ever
 * lower targets stop as soon as theirs is out of reach. The last aims at that bound and cannot
 * fail. Where the strip leaves a wide band, and at a limit, a {@link TiledLcs} gives a better one.
 */
public final class BandedLcs {
  private static final int STRIP_HALF_WIDTH = 32;
  private static final int WIDEST_STRIP_HALF = 256;
  private static final int SMALLEST_SLACK = 128;

  /** A band of this width costs about thirty times what the tiles do, and they may narrow it. */
  private static final int SLACK_WORTH_TILES = 1 << 20;

  private final TrimmedPair pair;
  private final MatchMasks masks;
  private final boolean lengthOnly;
  private final String method;
  private final Meter meter;
  private int upperBound;
  private int @Nullable [][] tiled;

  public BandedLcs(TrimmedPair pair, boolean lengthOnly, String method, Meter meter) {
    this.pair = pair;
    this.lengthOnly = lengthOnly;
    this.method = method;
    this.meter = meter;
    masks = new MatchMasks(pair.columns, pair.alphabetSize, meter);
    upperBound = pair.countBound;
  }

  public Solution solve(boolean banded) {
    try (Meter.Scope attempt = meter.scope()) {
      return banded ? withinBand() : everywhere();
    } catch (LimitReached limit) {
      try (Meter.Scope lastEffort = meter.overtime()) {
        return atLimit(limit.getMessage());
      }
    }
  }

  /** Returns whether the middles share so many symbols. */
  public boolean reaches(int target) {
    return newSweep().towards(target);
  }

  private Solution atLimit(String reason) {
    meter.attempt(this::tile);
    int[][] places = tiled;
    BandSweep strip = strip();
    if (places == null || places[0].length <= strip.length()) {
      return result(strip, reason);
    }
    long bound = (long) pair.trimmed + upperBound;
    if (lengthOnly) {
      return Solution.foundLength((long) pair.trimmed + places[0].length, bound, method, reason);
    }
    TrimmedPair.MatchList path = new TrimmedPair.MatchList(pair, meter);
    for (int k = places[0].length - 1; k >= 0; k--) {
      path.prepend(places[0][k], places[1][k]);
    }
    return Solution.found(pair.positions(path), bound, method, reason);
  }

  private void tile() {
    if (tiled == null) {
      tiled = TiledLcs.of(pair.columns, pair.rows, meter);
    }
  }

  private Solution everywhere() {
    BandSweep sweep = newSweep();
    sweep.everywhere();
    upperBound = sweep.length();
    return result(sweep, "");
  }

  private Solution withinBand() {
    BandSweep strip = strip();
    int countBound = upperBound;
    if (countBound - strip.length() >= SLACK_WORTH_TILES) {
      meter.attempt(this::tile);
    }
    int widestSlack = countBound - Math.max(strip.length(), tiled == null ? 0 : tiled[0].length);
    // Each slack is a quarter of the next, so failed passes cost little beside the last.
    int shift = 0;
    while (widestSlack >> (shift + 2) >= SMALLEST_SLACK) {
      shift += 2;
    }
    for (; shift >= 0 && strip.length() < upperBound; shift -= 2) {
      int target = countBound - (widestSlack >> shift);
      try (Meter.Scope pass = meter.scope();
          Meter.Scope share = meter.stage(0, Math.pow(4, -shift))) {
        BandSweep sweep = newSweep();
        if (sweep.towards(target)) {
          upperBound = sweep.length();
          return result(sweep, "");
        }
        upperBound = target - 1;
      }
    }
    return result(strip, "");
  }

  private BandSweep strip() {
    BandSweep sweep = newSweep();
    try (Meter.Scope negligible = meter.stage(0, 0)) {
      // Long sequences drift further from the diagonal, and can afford a wider strip.
      sweep.alongDiagonal(
          Math.max(STRIP_HALF_WIDTH, Math.min(WIDEST_STRIP_HALF, masks.words() / 2)));
    }
    return sweep;
  }

  private BandSweep newSweep() {
    return new BandSweep(masks, pair.rows, !lengthOnly, meter);
  }

  private Solution result(BandSweep sweep, String reason) {
    long bound = (long) pair.trimmed + upperBound;
    if (!lengthOnly) {
      TrimmedPair.MatchList path = Traceback.of(pair, masks, sweep, meter);
      return Solution.found(pair.positions(path), bound, method, reason);
    }
    return Solution.foundLength((long) pair.trimmed + sweep.length(), bound, method, reason);
  }
}
