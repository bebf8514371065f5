package org.subseq.solver.family.internal.beam.wide;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.subseq.solver.internal.Meter;

/**
 * One pass of beam search without constraints, bounds or dominance, guided by {@link
 * SubsequenceProbabilities}. It proves nothing, but a row costs little, and each level's work is
 * shared among all cores, with the same result on any number.
 */
final class WideBeam {
  /** Trades an even load against the cost of handing out parts: about 0.2 ms of work each. */
  private static final int STEPS_PER_PART = 200_000;

  /** The hash set and the lists of {@link ChildKeys#select}. */
  private static final int SELECTION_BYTES_PER_ROW = 36;

  private interface RangeTask<T> {
    T run(int from, int to, Meter own);
  }

  /** By member, the least and the greatest position in some rows. */
  private static final class PositionRanges {
    final int[] lowest;
    final int[] highest;

    PositionRanges(int members, int least) {
      lowest = new int[members];
      highest = new int[members];
      Arrays.fill(lowest, least);
    }

    void include(int member, int position) {
      lowest[member] = Math.min(lowest[member], position);
      highest[member] = Math.max(highest[member], position);
    }
  }

  private final Successors successors;
  private final int members;
  private final int expectedLength;
  private final int capacity;
  private final Meter meter;
  private final ChildKeys keys;
  private final Trail trail = new Trail();
  private char[] rows;
  private char[] nextRows;
  private int size = 1;
  private List<PositionRanges> windows;

  /** Prepares a pass of at most some width, which looks for words like a known solution. */
  WideBeam(Successors successors, int[] solution, int widest, Meter meter) {
    this.successors = successors;
    this.meter = meter;
    members = successors.members.length;
    expectedLength = solution.length;
    capacity = capacity(widest);
    meter.reserve((long) (Trail.BYTES_PER_ROW + SELECTION_BYTES_PER_ROW) * capacity);
    rows = new char[meter.reserveArray((long) capacity * members, Character.BYTES)];
    nextRows = new char[meter.reserveArray(rows.length, Character.BYTES)];
    keys =
        new ChildKeys(
            successors,
            new SubsequenceProbabilities(successors, solution, solution.length, meter),
            capacity,
            meter);
    windows = List.of(new PositionRanges(members, 0));
  }

  /** Leaves room for the error of the sample by which a level is cut. */
  private static int capacity(int width) {
    return width + width / 4;
  }

  /** Returns the greatest width for which a pass fits into some memory; it may be negative. */
  static int widestIn(long bytes, long positions, int members, int codes, int length) {
    long keyBytes = (long) Long.BYTES * (codes + ChildKeys.LANES - 1);
    int lengths = Math.min(length + 1, SubsequenceProbabilities.MOST_LENGTHS);
    long tables = positions * (keyBytes + 2L * codes + 4L * lengths);
    long perRow = Trail.BYTES_PER_ROW + SELECTION_BYTES_PER_ROW + keyBytes + 4L * members;
    long most = Math.min(Trail.MOST_ROWS, Integer.MAX_VALUE / 2 / members);
    return (int) (Math.min(most, (bytes - tables) / perRow) * 4 / 5);
  }

  int length() {
    return trail.length();
  }

  /** Returns the number of partial solutions of the present length. */
  int size() {
    return size;
  }

  /** Returns the codes of one of them. */
  int[] word() {
    return trail.word();
  }

  /** Keeps about so many of the best children, or returns false if there is none. */
  boolean advance(int width) {
    int lacking = expectedLength - length();
    long rowSteps = (long) members * successors.codes / 2 + 10;
    inParts(members, Math.min(size, 1000L) * 10, (member, own) -> prepare(member, lacking, own));
    inRanges(
        size,
        rowSteps,
        (from, to, own) -> {
          keys.score(rows, from, to, own);
          return to;
        });
    int[] steps = select(width);
    if (steps.length == 0) {
      return false;
    }
    windows = inRanges(steps.length, members, (from, to, own) -> build(steps, from, to, own));
    char[] used = rows;
    rows = nextRows;
    nextRows = used;
    size = steps.length;
    trail.add(steps);
    return true;
  }

  private void prepare(int member, int lacking, Meter own) {
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (PositionRanges window : windows) {
      lowest = Math.min(lowest, window.lowest[member]);
      highest = Math.max(highest, window.highest[member]);
    }
    keys.prepare(member, lowest, highest, lacking, own);
  }

  private int[] select(int width) {
    long threshold = keys.threshold(size, width, meter);
    // Equal children end in the same code, so each code is a task of its own.
    int[][] byCode = new int[successors.codes][];
    inParts(
        byCode.length,
        8L * size,
        (code, own) -> byCode[code] = keys.select(code, size, threshold, own));
    int[] steps = new int[Math.min(capacity, Arrays.stream(byCode).mapToInt(s -> s.length).sum())];
    int filled = 0;
    for (int[] some : byCode) {
      int count = Math.min(some.length, steps.length - filled);
      System.arraycopy(some, 0, steps, filled, count);
      filled += count;
    }
    return steps;
  }

  private PositionRanges build(int[] steps, int from, int to, Meter own) {
    PositionRanges window = new PositionRanges(members, Integer.MAX_VALUE);
    for (int child = from; child < to; child++) {
      build(steps[child], child, window);
    }
    own.spend((to - from) * (2L * members + 10));
    return window;
  }

  private void build(int step, int child, PositionRanges window) {
    char[] after = successors.after[Trail.code(step)];
    int[] starts = successors.starts;
    int from = Trail.parent(step) * members;
    int to = child * members;
    for (int member = 0; member < members; member++) {
      char position = after[starts[member] + rows[from + member]];
      nextRows[to + member] = position;
      window.include(member, position);
    }
  }

  /** Runs tasks of about so many steps each, several to a part if they are small. */
  private void inParts(int tasks, long stepsEach, BiConsumer<Integer, Meter> task) {
    inRanges(
        tasks,
        stepsEach,
        (from, to, own) -> {
          for (int k = from; k < to; k++) {
            task.accept(k, own);
          }
          return to;
        });
  }

  /** Cuts items of about so many steps each into ranges, and returns the result of each range. */
  private <T> List<T> inRanges(int items, long stepsEach, RangeTask<T> task) {
    int perPart = (int) Math.max(1, STEPS_PER_PART / stepsEach);
    return meter.fork(
        (items + perPart - 1) / perPart,
        (part, own) -> task.run(part * perPart, Math.min(items, (part + 1) * perPart), own));
  }
}
