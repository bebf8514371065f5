package org.subseq.solver.motif.internal.search;

import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.constraints.Deadlines;
import org.subseq.solver.internal.constraints.MotifAutomaton;
import org.subseq.solver.internal.constraints.MotifMatcher;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;

/**
 * One pass of the search: it grows all partial solutions by one symbol at a time, as points of a
 * state, a row and a column.
 *
 * <p>A point is dropped if its length plus the plain LCS of the suffixes misses the target, if a
 * motif that it owes no longer fits, or if a point of the same state and length lies above and left
 * of it. Nothing else is lost unless a level outgrows the width, when the pass turns into a beam.
 */
final class LevelPass {
  /** What one symbol of the plain bound weighs in a beam's ranking. */
  static final int SYMBOL = 16;

  /** In place of an urgency: a pass that outgrows its width stops, and makes no beam. */
  static final int GIVE_UP = -1;

  /** An automaton that a pass has grown beyond this holds mostly states that will not recur. */
  private static final int MOST_STATES_KEPT = 1 << 17;

  // The fields that a state has in `slots`.
  private static final int LAST_ROW = 0;
  private static final int LAST_COLUMN = 1;
  private static final int SEEN_IN = 2;
  private static final int SEEN_ROW = 3;
  private static final int SEEN_COLUMN = 4;
  private static final int FIELDS = 5;

  private final MotifPair pair;
  private final Corridor corridor;
  private final Meter meter;
  private final boolean unbroken;
  private final MovePipeline moves;
  private final BackPointers trail;
  private final RadixSort ranking;
  private final MoveList.Follower follower = this::follow;
  private final Runnable record = this::record;

  private MotifAutomaton automaton;
  private int[] columnOfCode;
  private Deadlines firstDeadlines;
  private Deadlines secondDeadlines;
  private ParetoLevel level;
  private ParetoLevel next;
  private int[] slots = new int[0];
  private int preparedStates;
  private int[] ranks = new int[0];
  private int[] ties = new int[0];

  /** Numbers the levels, so that what was seen in earlier ones needs no clearing. */
  private int stamp;

  LevelPass(MotifPair pair, PatternConstraints constraints, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
    this.meter = meter;
    unbroken = constraints.unbroken();
    moves = new MovePipeline(new Moves(pair, constraints, corridor, meter), corridor, meter);
    trail = new BackPointers(meter);
    ranking = new RadixSort(meter);
    level = new ParetoLevel(meter);
    next = new ParetoLevel(meter);
    prepare(constraints);
  }

  /** Makes later passes follow other motifs. Unbroken substrings must stay as they are. */
  void use(PatternConstraints constraints) {
    if (!constraints.equals(automaton.matcher().constraints())
        || automaton.size() > MOST_STATES_KEPT) {
      meter.release(automaton.bytes());
      prepare(constraints);
    }
  }

  private void prepare(PatternConstraints constraints) {
    MotifMatcher matcher = new MotifMatcher(constraints, meter);
    automaton = new MotifAutomaton(matcher, meter);
    columnOfCode = pair.columnsOf(matcher);
    firstDeadlines = new Deadlines(matcher.constraints(), pair.firstSymbols, meter);
    secondDeadlines = new Deadlines(matcher.constraints(), pair.secondSymbols, meter);
    preparedStates = 0;
  }

  /**
   * Offers the incumbent the longest solution found that reaches the target.
   *
   * @param width the most points kept in a level
   * @param urgency what each owed place of a motif weighs against {@link #SYMBOL} in the ranking
   * @return whether no level outgrew the width, so that no longer solution reaches the target
   */
  boolean run(int target, int width, int urgency, Incumbent<List<Positions>> best) {
    corridor.open(target);
    restart();
    boolean complete = true;
    for (int length = 0; level.points > 0; length++) {
      expand(length, target - length);
      if (next.points > width) {
        if (urgency == GIVE_UP) {
          return false;
        }
        narrow(width, urgency);
        complete = false;
      }
      // Tracing costs the solution's length, so it waits while the next level holds a longer one.
      int end = length < target ? -1 : accepting(level);
      if (end >= 0 && accepting(next) < 0) {
        best.offer(trail.positions(level.links[end], length));
      }
      ParetoLevel done = level;
      level = next;
      next = done;
    }
    return complete;
  }

  private void restart() {
    for (int state = 0; state < preparedStates; state++) {
      slots[state * FIELDS + SEEN_IN] = 0;
    }
    stamp = 0;
    trail.clear();
    level.clear();
    level.expect(1);
    level.states[0] = MotifAutomaton.START;
    level.links[level.points++] = BackPointers.ROOT;
    level.closeCell(0, 0);
  }

  private void expand(int length, int needed) {
    corridor.leave(level.rows[0]);
    next.clear();
    stamp++;
    // The level's own points enter the trail while its first moves are being listed.
    moves.run(level, needed, length == 0 ? () -> {} : record, follower);
  }

  private void record() {
    trail.record(level);
  }

  /** Takes a move from each point of its cell. */
  private void follow(int row, int column, int source, int kind) {
    int symbol = columnOfCode[pair.first[row - 1]];
    int from = level.starts[source];
    int to = level.starts[source + 1];
    next.expect(to - from);
    for (int point = from; point < to; point++) {
      int state = level.states[point];
      state = unbroken ? stepUnbroken(state, symbol, kind) : automaton.step(state, symbol);
      if (state == MotifAutomaton.DEAD) {
        continue;
      }
      if (state >= preparedStates) {
        prepareUpTo(state);
      }
      int at = state * FIELDS;
      if (row > slots[at + LAST_ROW] || column > slots[at + LAST_COLUMN]) {
        continue;
      }
      // Moves come by rising row, so a kept point in a column as far left dominates this one.
      // Inside an unbroken motif an earlier cell is no better, and only duplicates go.
      if (slots[at + SEEN_IN] == stamp
          && slots[at + SEEN_COLUMN] <= column
          && (!unbroken
              || automaton.interrupt(state) == state
              || (slots[at + SEEN_ROW] == row && slots[at + SEEN_COLUMN] == column))) {
        continue;
      }
      slots[at + SEEN_ROW] = row;
      slots[at + SEEN_IN] = stamp;
      slots[at + SEEN_COLUMN] = column;
      next.states[next.points] = state;
      next.links[next.points++] = level.links[point];
    }
    next.closeCell(row, column);
    meter.spend(5L * (to - from));
  }

  private int stepUnbroken(int state, int symbol, int kind) {
    int before = automaton.interrupt(state);
    if (kind == Moves.ADJACENT) {
      return before == state ? MotifAutomaton.DEAD : automaton.step(state, symbol);
    }
    int after = automaton.step(before, symbol);
    return kind == Moves.SITE || after == MotifAutomaton.DEAD ? after : automaton.interrupt(after);
  }

  private void prepareUpTo(int state) {
    slots = IntArrays.atLeast(slots, (state + 1L) * FIELDS, meter);
    for (; preparedStates <= state; preparedStates++) {
      int at = preparedStates * FIELDS;
      slots[at + LAST_ROW] = firstDeadlines.latest(automaton, preparedStates);
      slots[at + LAST_COLUMN] = secondDeadlines.latest(automaton, preparedStates);
      slots[at + SEEN_IN] = 0;
    }
  }

  /** Returns the first point of a level in which a solution may end, or -1. */
  private int accepting(ParetoLevel points) {
    for (int point = 0; point < points.points; point++) {
      if (automaton.accepts(points.states[point])) {
        return point;
      }
    }
    return -1;
  }

  /** Keeps the points with the best plain bound, less what they owe. */
  private void narrow(int width, int urgency) {
    ranks = IntArrays.atLeast(ranks, next.points, meter);
    ties = IntArrays.atLeast(ties, next.points, meter);
    for (int cell = 0, point = 0; cell < next.cells; cell++) {
      int used =
          corridor.plainLength() - corridor.suffixLength(next.rows[cell], next.columns[cell]);
      for (; point < next.starts[cell + 1]; point++) {
        long rank = (long) SYMBOL * used + (long) urgency * automaton.owed(next.states[point]);
        ranks[point] = (int) Math.min(rank, Integer.MAX_VALUE);
        ties[point] = next.rows[cell] + next.columns[cell];
      }
    }
    int[] order = ranking.by(ranks, ties, next.points);
    for (int k = 0; k < width; k++) {
      ranks[order[k]] = -1;
    }
    next.retain(ranks);
  }
}
