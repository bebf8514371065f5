package org.subseq.solver.family.internal.beam;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;

/**
 * One pass of beam search for a common subsequence of m members. It goes by the solution's length,
 * and keeps the w most promising partial solutions that no other dominates and no bound rules out.
 * A pass that never had to drop another one is exact.
 *
 * <p>For a solution of length L over σ symbols it takes about L·w·σ·m steps and w·m ints. For beam
 * search on this problem, see Nikolic, Kartelj, Djukanovic, Grbic, Blum and Raidl, "Solving the
 * Longest Common Subsequence Problem Concerning Non-Uniform Distributions of Letters in Input
 * Strings".
 */
final class BeamSearch {
  /** Paths soon merge, and the collector frees the dead ones: this is ample for a row's share. */
  private static final int PATH_BYTES_PER_ROW = 512;

  /** A partial solution, by its last code. */
  private record BeamNode(@Nullable BeamNode before, int code) {}

  private final Direction direction;
  private final MotifDemands demands;
  private final GuidanceFunction guide;
  private final int width;
  private final int target;
  private final Meter meter;

  private BeamLevel level;
  private BeamLevel next;
  private @Nullable BeamNode[] paths = new BeamNode[1];
  private int length;
  private boolean overflowed;
  private @Nullable BeamNode solution;
  private int solutionLength = -1;

  /** Prepares a pass that need not find solutions shorter than the target. */
  BeamSearch(
      Direction direction,
      MotifDemands demands,
      GuidanceFunction guide,
      int width,
      int target,
      Meter meter) {
    this.direction = direction;
    this.demands = demands;
    this.guide = guide;
    this.width = width;
    this.target = target;
    this.meter = meter;
    meter.reserve((long) PATH_BYTES_PER_ROW * width);
    level = new BeamLevel(width, direction.family().size(), demands, meter);
    next = new BeamLevel(width, direction.family().size(), demands, meter);
  }

  void run(Runnable afterEachLevel) {
    run(afterEachLevel, false);
  }

  /** Runs a pass that is only wanted for its proof, and so ends when it must drop a row. */
  void runWhileExact() {
    run(() -> {}, true);
  }

  private void run(Runnable afterEachLevel, boolean onlyIfExact) {
    level.keepTrial();
    if (demands.owed(level.rows, 0) == 0) {
      solutionLength = 0;
    }
    Candidates candidates = new Candidates(meter);
    while (level.size() > 0 && !(onlyIfExact && overflowed)) {
      length++;
      candidates.clear();
      extend(candidates);
      candidates.sort();
      select(candidates);
      afterEachLevel.run();
    }
  }

  /** Returns the codes of the longest solution so far, even if a limit has stopped the pass. */
  Optional<int[]> longest() {
    if (solutionLength < 0) {
      return Optional.empty();
    }
    int[] codes = new int[solutionLength];
    int at = solutionLength;
    for (BeamNode path = solution; path != null; path = path.before) {
      codes[--at] = path.code;
    }
    return Optional.of(codes);
  }

  /** Returns what a finished pass has proved about the length of any solution. */
  int upperBound() {
    return overflowed ? Integer.MAX_VALUE : Math.max(solutionLength, target - 1);
  }

  private void extend(Candidates candidates) {
    SuccessorTable successors = direction.successors();
    int[] rows = level.rows;
    int[] child = new int[demands.rowWidth()];
    // Costs relative to one row's keep their precision as floats.
    double origin = guide.cost(rows);
    for (int parent = 0; parent < level.size(); parent++) {
      int at = parent * child.length;
      for (int code : successors.choices(rows, at, demands.allowInsertions())) {
        boolean free =
            successors.advance(rows, at, code, child, 0)
                && mayReachTarget(child)
                && demands.step(rows, at, code, child, 0);
        if (free && !offer(candidates, parent, code, child, origin)) {
          return;
        }
        boolean tied = demands.stepTied(rows, at, code, child, 0) && mayReachTarget(child);
        if (tied && !offer(candidates, parent, ~code, child, origin)) {
          return;
        }
      }
    }
  }

  /**
   * Adds a child that is in time, or returns false if there is no room for it.
   *
   * @param step the code, or for a tied step its complement
   */
  private boolean offer(Candidates candidates, int parent, int step, int[] child, double origin) {
    if (demands.inTime(child)) {
      meter.spend(40 + 3L * child.length);
      float cost = (float) (guide.cost(child) - origin);
      if (!candidates.add(parent, step, cost, demands.owed(child, 0))) {
        overflowed = true;
        return false;
      }
    }
    return true;
  }

  private boolean mayReachTarget(int[] row) {
    for (SuffixLengths pair : direction.bounds()) {
      if (length + pair.after(row) < target) {
        return false;
      }
    }
    return true;
  }

  private void select(Candidates candidates) {
    next.clear();
    @Nullable BeamNode[] nextPaths = new BeamNode[Math.min(width, candidates.size())];
    for (int rank = 0; rank < candidates.size() && !(overflowed && next.size() == width); rank++) {
      int parent = candidates.parent(rank);
      int step = candidates.code(rank);
      int code = step < 0 ? ~step : step;
      int at = parent * demands.rowWidth();
      if (step < 0) {
        demands.stepTied(level.rows, at, code, next.rows, next.trial());
      } else {
        direction.successors().advance(level.rows, at, code, next.rows, next.trial());
        demands.step(level.rows, at, code, next.rows, next.trial());
      }
      if (!next.isTrialNew()) {
        continue;
      }
      if (next.size() == width) {
        overflowed = true;
        break;
      }
      BeamNode path = new BeamNode(paths[parent], code);
      nextPaths[next.size()] = path;
      next.keepTrial();
      if (solutionLength < length && candidates.isSolution(rank)) {
        solution = path;
        solutionLength = length;
      }
    }
    paths = nextPaths;
    BeamLevel used = level;
    level = next;
    next = used;
  }
}
