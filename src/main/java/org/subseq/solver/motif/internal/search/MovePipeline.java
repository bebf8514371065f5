package org.subseq.solver.motif.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.subseq.solver.internal.Crew;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.internal.Corridor;

/**
 * Hands a level's moves to a follower in their order. A large level is cut into stretches of cells,
 * whose moves other cores list and sort while this one follows those of the earlier stretches.
 */
final class MovePipeline {
  private static final int CELLS_PER_STRETCH = 128;
  private static final int STEPS_PER_CELL = 80;

  /** Fewer stretches leave the cores too little to do side by side. */
  private static final int FEWEST_STRETCHES = 4;

  /** In a level of more, the stretches grow instead. */
  private static final int MOST_STRETCHES = 64;

  /** Nearly every move ends within so many rows. */
  private static final int REACH = 128;

  private static final int LISTED = 1;
  private static final int FAILED = 2;

  private final Moves moves;
  private final Corridor corridor;
  private final Meter meter;
  private final MoveList whole;

  /** Each has a meter of its own, since any thread may fill it. */
  private final List<MoveList> lists = new ArrayList<>();

  private long accountedSteps;
  private long accountedBytes;

  /** The work on one large level. */
  private final class Level {
    private final ParetoLevel cells;
    private final int needed;
    private final int stretches;
    private final int lastLoadedRow;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicIntegerArray states;

    Level(ParetoLevel cells, int needed, int stretches) {
      this.cells = cells;
      this.needed = needed;
      this.stretches = stretches;
      lastLoadedRow = corridor.loadRows(cells.rows[0], cells.rows[cells.cells - 1] + REACH);
      states = new AtomicIntegerArray(stretches);
    }

    /** Lists the next stretch that nobody has taken, or returns false. */
    boolean listNext() {
      int stretch = claimed.get() < stretches ? claimed.getAndIncrement() : stretches;
      if (stretch >= stretches) {
        return false;
      }
      int state = FAILED;
      try {
        state = list(stretch, lastLoadedRow) ? LISTED : FAILED;
      } finally {
        states.set(stretch, state);
      }
      return true;
    }

    private boolean list(int stretch, int lastRow) {
      MoveList list = lists.get(stretch);
      list.clear();
      for (int cell = start(stretch), end = start(stretch + 1); cell < end; cell++) {
        if (!moves.addFrom(cell, cells.rows[cell], cells.columns[cell], needed, lastRow, list)) {
          return false;
        }
      }
      list.pack();
      return true;
    }

    private int start(int stretch) {
      return (int) ((long) cells.cells * stretch / stretches);
    }

    void passAll(MoveList.Follower follower) {
      for (int stretch = 0, oldest = 0; stretch < stretches; stretch++) {
        for (int looks = 0; states.get(stretch) == 0; ) {
          if (!listNext()) {
            Crew.pause(looks++);
          }
        }
        if (states.get(stretch) == FAILED) {
          list(stretch, Integer.MAX_VALUE);
        }
        // A later stretch's moves all end below the row of its first cell.
        int row = stretch + 1 < stretches ? cells.rows[start(stretch + 1)] : Integer.MAX_VALUE - 1;
        merge(oldest, stretch, MoveList.key(row, Integer.MAX_VALUE), follower);
        while (oldest <= stretch && lists.get(oldest).nextKey() == Long.MAX_VALUE) {
          oldest++;
        }
      }
    }
  }

  MovePipeline(Moves moves, Corridor corridor, Meter meter) {
    this.moves = moves;
    this.corridor = corridor;
    this.meter = meter;
    whole = new MoveList(meter);
  }

  /**
   * Passes on the moves of a level's cells from which so many more symbols must be found.
   *
   * @param before runs before the first move is passed on, and must leave the cells as they are
   */
  void run(ParetoLevel level, int needed, Runnable before, MoveList.Follower follower) {
    int stretches = Math.min(MOST_STRETCHES, level.cells / CELLS_PER_STRETCH);
    if (stretches < FEWEST_STRETCHES) {
      before.run();
      whole.clear();
      for (int cell = 0; cell < level.cells; cell++) {
        moves.addFrom(
            cell, level.rows[cell], level.columns[cell], needed, Integer.MAX_VALUE, whole);
      }
      whole.passAll(follower);
      return;
    }
    while (lists.size() < stretches) {
      lists.add(new MoveList(meter.apart()));
    }
    Level work = new Level(level, needed, stretches);
    meter.share(
        meter.threads(),
        (long) STEPS_PER_CELL * level.cells,
        part -> {
          if (part == 0) {
            before.run();
            work.passAll(follower);
          }
          for (boolean more = true; more; ) {
            more = work.listNext();
          }
        });
    account();
  }

  /** Passes on the moves of some lists up to a key; of equal ones, an earlier list's come first. */
  private void merge(int first, int last, long lastKey, MoveList.Follower follower) {
    while (true) {
      int leader = first;
      for (int k = first + 1; k <= last; k++) {
        leader = lists.get(k).nextKey() < lists.get(leader).nextKey() ? k : leader;
      }
      long limit = lastKey;
      for (int k = first; k <= last; k++) {
        limit =
            k == leader ? limit : Math.min(limit, lists.get(k).nextKey() - (k < leader ? 1 : 0));
      }
      if (lists.get(leader).nextKey() > lastKey) {
        return;
      }
      lists.get(leader).passUpTo(limit, follower);
    }
  }

  private void account() {
    long steps = 0;
    long bytes = 0;
    for (MoveList list : lists) {
      steps += list.meter.spent();
      bytes += list.meter.reserved();
    }
    if (bytes > accountedBytes) {
      meter.reserve(bytes - accountedBytes);
      accountedBytes = bytes;
    }
    long more = steps - accountedSteps;
    accountedSteps = steps;
    meter.spend(more);
  }
}
