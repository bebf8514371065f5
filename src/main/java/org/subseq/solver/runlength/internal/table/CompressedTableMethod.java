package org.subseq.solver.runlength.internal.table;

import java.util.ArrayDeque;
import java.util.Deque;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.internal.MinimalIntervals;
import org.subseq.solver.runlength.internal.Region;
import org.subseq.solver.runlength.internal.RunLengthInstance;
import org.subseq.solver.runlength.internal.RunLengthInstance.MatchBuilder;
import org.subseq.solver.runlength.internal.RunLengthString;
import org.subseq.solver.runlength.internal.SolutionOutline;

/**
 * The longest common subsequence that contains a motif as a substring (STR-IC-LCS), from the
 * motif's {@link MinimalIntervals} and {@link CompressedTable}s of prefixes and suffixes.
 *
 * <p>Time and memory O(m N + n M), and O(m + n) more for the solution. Kuboi, Fujishige, Inenaga,
 * Bannai and Takeda, "Faster STR-IC-LCS Computation via RLE", CPM 2017.
 */
public final class CompressedTableMethod {
  private static final String NAME = Labels.of(RunLengthLcs.Method.TABLE);

  private static final long STEPS_PER_PAIR = 10;

  private record Diagonal(long row, long column, long length) {}

  private final RunLengthInstance instance;
  private final Meter meter;
  private final Region whole;
  private final CompressedTable prefixes;

  /** The prefix table of the reversed sequences; without a motif, of empty ones. */
  private final CompressedTable suffixes;

  private CompressedTableMethod(RunLengthInstance instance, Meter meter) {
    this.instance = instance;
    this.meter = meter;
    whole = instance.whole();
    RunLengthString first = instance.first().runs();
    RunLengthString second = instance.second().runs();
    prefixes = new CompressedTable(first, second, meter);
    meter.progress(1.0 / 3);
    suffixes =
        instance.motif().runs() == 0
            ? new CompressedTable(RunLengthString.EMPTY, RunLengthString.EMPTY, meter)
            : new CompressedTable(first.reversed(meter), second.reversed(meter), meter);
    meter.progress(2.0 / 3);
  }

  /** Returns the memory that the tables take. */
  public static double bytes(RunLengthString first, RunLengthString second, RunLengthString motif) {
    return (motif.runs() == 0 ? 1 : 2) * CompressedTable.bytes(first, second);
  }

  /** Solves a feasible instance whose {@link #bytes} fit. */
  public static Solution solve(RunLengthInstance instance, Meter meter) {
    meter.reserve(
        (long) bytes(instance.first().runs(), instance.second().runs(), instance.motif()));
    CompressedTableMethod method = new CompressedTableMethod(instance, meter);
    return method.trace(method.bestSplit());
  }

  private SolutionOutline bestSplit() {
    RunLengthString motif = instance.motif();
    if (motif.runs() == 0) {
      return split(whole.bottom(), whole.right(), whole.bottom(), whole.right());
    }
    MinimalIntervals rows = MinimalIntervals.all(instance.first(), motif, meter);
    MinimalIntervals columns = MinimalIntervals.all(instance.second(), motif, meter);
    SolutionOutline best = split(rows.start(0), columns.start(0), rows.end(0), columns.end(0));
    for (int row = 0; row < rows.groups(); row++) {
      for (int column = 0; column < columns.groups(); column++) {
        // Lemma 13: shifting both intervals alike keeps the sum, so one of them can stay put.
        for (long shift = 1 - columns.size(column); shift < rows.size(row); shift++) {
          long down = Math.max(0, shift);
          long across = Math.max(0, -shift);
          long top = rows.start(row) + down;
          long left = columns.start(column) + across;
          long bottom = rows.end(row) + down;
          long right = columns.end(column) + across;
          if (lengthBefore(top, left) + lengthAfter(bottom, right) > best.length()) {
            best = split(top, left, bottom, right);
          }
          meter.spend(STEPS_PER_PAIR);
        }
      }
    }
    return best;
  }

  private SolutionOutline split(long top, long left, long bottom, long right) {
    return new SolutionOutline(
        whole.before(top, left),
        lengthBefore(top, left),
        whole.after(bottom, right),
        lengthAfter(bottom, right));
  }

  private long lengthBefore(long row, long column) {
    return prefixes.length((int) row, (int) column);
  }

  private long lengthAfter(long row, long column) {
    return suffixes.length((int) (whole.bottom() - row), (int) (whole.right() - column));
  }

  private Solution trace(SolutionOutline split) {
    MatchBuilder alignment = instance.newAlignment();
    Deque<Diagonal> before = new ArrayDeque<>();
    prefixes.traceBack(
        (int) split.before().bottom(),
        (int) split.before().right(),
        (row, column, length) -> before.push(new Diagonal(row, column, length)));
    for (Diagonal diagonal : before) {
      alignment.addDiagonal(diagonal.row(), diagonal.column(), diagonal.length());
    }
    alignment.addMotifAfter(split.before());
    Region after = split.after().mirrored(whole.bottom(), whole.right());
    suffixes.traceBack(
        (int) after.bottom(),
        (int) after.right(),
        (row, column, length) ->
            alignment.addDiagonal(
                whole.bottom() - row - length, whole.right() - column - length, length));
    return Solution.optimal(alignment.positions(), NAME);
  }
}
