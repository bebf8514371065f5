package org.subseq.solver.motif.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.MotifAutomaton;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * The motif-constrained LCS by a table over rows, columns and automaton states: Theorem 1 of Wang,
 * Wang and Zhu, "Efficient Computation of Longest Common Subsequences with Multiple Substring
 * Inclusive Constraints", for all four kinds of motif.
 *
 * <p>An entry is the most symbols that can still be added from its cell and state, so the table
 * fills from the far corner and is read from the near one. Time is n·m·s for s reachable states,
 * which d included substrings of r symbols in all make at most 2^d·r. Only t·n^(1/t) rows of m·s
 * entries are kept, in t tiers; each tier after the first computes half the table again.
 */
public final class MotifTable {
  private static final int IMPOSSIBLE = Integer.MIN_VALUE / 2;
  private static final int MOST_STATES = 1 << 20;
  private static final int MOST_TIERS = 8;
  private static final int BYTES_PER_CELL = 28;
  private static final long AMPLE_BYTES = 1 << 29;

  /** Faster than the table runs, so that only a hopeless row is refused. */
  private static final double ENTRIES_PER_SECOND = 8e9;

  private final MotifPair pair;
  private final Meter meter;
  private final MotifAutomaton automaton;
  private final int[] columnOfCode;
  private final boolean unbroken;
  private final int rows;
  private final int columns;

  /** The number of states, which is also the index of an entry that is always impossible. */
  private int states;

  /** By the matcher's column and state. */
  private int[][] steps = new int[0][];

  /** The state after a symbol of an input is skipped. */
  private int[] skipped = new int[0];

  /** By tier, the saved rows: each by column and state. */
  private int[][][][] saved = new int[0][][][];

  private int column;
  private int state = MotifAutomaton.START;
  private final Positions.Builder inFirst = new Positions.Builder();
  private final Positions.Builder inSecond = new Positions.Builder();

  /** Prepares the table, without building it. */
  public MotifTable(MotifPair pair, PatternConstraints constraints, Meter meter) {
    this.pair = pair;
    this.meter = meter;
    automaton = new MotifAutomaton(new MotifMatcher(constraints, meter), meter);
    columnOfCode = pair.columnsOf(automaton.matcher());
    unbroken = constraints.unbroken();
    rows = pair.first.length;
    columns = pair.second.length;
  }

  /** Proves the optimum, or returns at once why the table is too large. */
  public Optional<String> run(Incumbent<List<Positions>> best) {
    int[] used = Arrays.stream(columnOfCode).distinct().toArray();
    double cells = (rows + 1.0) * (columns + 1.0);
    double mostInTime = (meter.timeLeft().toSeconds() + 1.0) * ENTRIES_PER_SECOND / cells;
    for (states = 0; states < automaton.size(); states++) {
      if (automaton.size() > mostInTime) {
        return refusal("cannot finish within the time limit");
      }
      if (automaton.size() > MOST_STATES || !meter.fits(bytes(MOST_TIERS, automaton.size()))) {
        return refusal("does not fit in memory");
      }
      for (int symbol : used) {
        automaton.step(states, symbol);
      }
      if (unbroken) {
        automaton.interrupt(states);
      }
    }
    tabulateSteps(used);
    allocate();
    int[][] last = newRow();
    for (int[] cell : last) {
      Arrays.setAll(cell, s -> s < states && automaton.accepts(s) ? 0 : IMPOSSIBLE);
    }
    if (trace(0, 0, rows, last) && automaton.accepts(state)) {
      best.offer(List.of(inFirst.build(), inSecond.build()));
    }
    best.limitTo(Incumbent.NONE);
    return Optional.empty();
  }

  private Optional<String> refusal(String reason) {
    return Optional.of(
        "A table of %d by %d symbols and at least %d motif states %s; try the method auto"
            .formatted(rows, columns, automaton.size(), reason));
  }

  private void tabulateSteps(int[] used) {
    steps = new int[automaton.matcher().columns()][0];
    for (int symbol : used) {
      steps[symbol] = meter.ints(states);
      for (int from = 0; from < states; from++) {
        int to = automaton.step(from, symbol);
        steps[symbol][from] = to == MotifAutomaton.DEAD ? states : to;
      }
    }
    skipped = meter.ints(states);
    Arrays.setAll(skipped, from -> unbroken ? automaton.interrupt(from) : from);
  }

  private static int fanOut(int rows, int tiers) {
    int fanOut = Math.max(2, (int) Math.pow(rows, 1.0 / tiers));
    return Math.pow(fanOut, tiers) < rows ? fanOut + 1 : fanOut;
  }

  private double bytes(int tiers, int stateCount) {
    return bytes(rows, columns, tiers, stateCount);
  }

  /** Returns the memory with which a table runs at its full speed. */
  public static double ampleBytes(int rows, int columns, int states) {
    return bytes(rows, columns, 2, states);
  }

  private static double bytes(int rows, int columns, int tiers, int stateCount) {
    return (tiers * (fanOut(rows, tiers) - 1.0) + 1)
        * (columns + 1.0)
        * (4.0 * stateCount + BYTES_PER_CELL);
  }

  private void allocate() {
    int tiers = 2;
    while (tiers < MOST_TIERS && bytes(tiers, states) > Math.min(AMPLE_BYTES, meter.memoryLeft())) {
      tiers++;
    }
    meter.reserve((long) bytes(tiers, states));
    saved = new int[tiers][fanOut(rows, tiers) - 1][][];
    for (int[][][] tier : saved) {
      Arrays.setAll(tier, k -> newRow());
    }
  }

  private int[][] newRow() {
    meter.spend((columns + 1L) * states);
    return new int[columns + 1][states + 1];
  }

  /** Extends the solution through the rows from top to bottom; false if there is no solution. */
  private boolean trace(int tier, int top, int bottom, int[][] atBottom) {
    if (bottom - top <= 1) {
      return top == bottom || crossRow(top, atBottom);
    }
    int[][][] rowsAtCuts = saved[tier];
    int stride = (bottom - top + rowsAtCuts.length) / (rowsAtCuts.length + 1);
    int cuts = (bottom - top - 1) / stride;
    int[][] below = atBottom;
    for (int cut = cuts - 1, row = bottom; cut >= 0; cut--) {
      int[][] current = rowsAtCuts[cut];
      for (int j = column; j <= columns; j++) {
        System.arraycopy(below[j], 0, current[j], 0, states + 1);
      }
      while (row > top + (cut + 1) * stride) {
        climb(current, --row);
      }
      below = current;
      if (tier == 0) {
        meter.progress(2.0 * (rows - row) / rows / (saved.length + 1));
      }
    }
    for (int cut = 0; cut <= cuts; cut++) {
      int from = top + cut * stride;
      int to = Math.min(bottom, from + stride);
      if (!trace(tier + 1, from, to, cut < cuts ? rowsAtCuts[cut] : atBottom)) {
        return false;
      }
    }
    return true;
  }

  /** Turns the row below into the given row, in the columns that the solution has not passed. */
  private void climb(int[][] cells, int row) {
    int code = pair.first[row];
    int[] diagonal = cells[columns].clone();
    int[] spare = diagonal.clone();
    for (int j = columns - 1; j >= column; j--) {
      // cells[j + 1] is already in the new row; diagonal is what it held before.
      int[] cell = spare;
      int[] down = cells[j];
      boolean match = code >= 0 && code == pair.second[j];
      if (unbroken) {
        skipEither(cell, down, cells[j + 1]);
        if (match) {
          takeOrKeep(cell, cell, diagonal, steps[columnOfCode[code]]);
        }
      } else if (match) {
        takeOrKeep(cell, diagonal, diagonal, steps[columnOfCode[code]]);
      } else {
        larger(cell, down, cells[j + 1]);
      }
      cells[j] = cell;
      spare = diagonal;
      diagonal = down;
    }
    meter.spend((long) (columns - column) * states);
  }

  private static void larger(int[] cell, int[] down, int[] right) {
    for (int s = 0; s < cell.length; s++) {
      cell[s] = Math.max(down[s], right[s]);
    }
  }

  private void skipEither(int[] cell, int[] down, int[] right) {
    for (int s = 0; s < skipped.length; s++) {
      cell[s] = Math.max(down[skipped[s]], right[skipped[s]]);
    }
  }

  private static void takeOrKeep(int[] cell, int[] kept, int[] diagonal, int[] step) {
    for (int s = 0; s < step.length; s++) {
      cell[s] = Math.max(kept[s], 1 + diagonal[step[s]]);
    }
  }

  /** Matches a row's symbol in the best column, or skips it, by the entries of the row below. */
  private boolean crossRow(int row, int[][] below) {
    int bestColumn = column;
    int bestState = skipped[state];
    int most = below[column][bestState];
    for (int j = columns - 1; j >= column; j--) {
      if (pair.matches(row, j)) {
        int after = steps[columnOfCode[pair.first[row]]][j == column ? state : skipped[state]];
        if (1 + below[j + 1][after] >= most) {
          most = 1 + below[j + 1][after];
          bestColumn = j + 1;
          bestState = after;
        }
      }
    }
    if (bestColumn > column) {
      inFirst.add(row, 1);
      inSecond.add(bestColumn - 1, 1);
    }
    column = bestColumn;
    state = bestState;
    return most >= 0;
  }
}
