package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.picture.UserText;
import org.subseq.sequence.Notation;

/**
 * Cuts sequences into columns of cells, from left to right. A cell is a letter, a name or a run.
 * The solution's symbols stand above each other; those between them stand side by side.
 */
final class Cells {
  /** What becomes of the symbols that are not in the solution. */
  enum Rest {
    SHOWN,
    /** More than a few in a row become one cell with their number. */
    COUNTED,
    HIDDEN
  }

  /** The positions from {@code start} to {@code end}; a gap has none, and no text. */
  record Cell(String text, long start, long end) {}

  /** One cell for each track; in a column that is {@code counted} they hold numbers. */
  record Column(List<Cell> cells, boolean shared, boolean counted) {}

  private final SubsequenceScene scene;
  private final List<Integer> tracks;
  private final Rest rest;
  private final Stretches stretch;

  /** The next position of each track, within the stretch. */
  private final long[] at;

  private final Map<Integer, long[]> runEnds = new HashMap<>();

  Cells(SubsequenceScene scene, List<Integer> tracks, Rest rest) {
    this.scene = scene;
    this.tracks = tracks;
    this.rest = rest;
    stretch = Stretches.of(scene, tracks);
    at = new long[tracks.size()];
  }

  /**
   * Moves on to a little before a position of the first track.
   *
   * @return false if it is there already
   */
  boolean approach(long position) {
    long target = before(position, few());
    if (target <= at[0]) {
      return false;
    }
    boolean more = true;
    while (more && stretch.end(0) <= target) {
      more = nextStretch();
    }
    long skipped = stretch.isShared() ? target - at[0] : 0;
    Arrays.setAll(at, row -> at[row] + skipped);
    return true;
  }

  /** Moves from the start to the end of the shared stretch before the one with an index. */
  void approachStretch(int index) {
    for (int passed = 0; passed < index; passed++) {
      nextStretch();
    }
    if (index > 0) {
      long skipped = Math.max(0, before(stretch.end(0), 3 * few() / 2) - at[0]);
      Arrays.setAll(at, row -> at[row] + skipped);
    }
  }

  /** Returns where the context of a position of the first track begins: some symbols or a run. */
  private long before(long position, int symbols) {
    if (scene.notation() != Notation.RUNS || position == 0) {
      return position - symbols;
    }
    int run = run(0, position - 1);
    return run == 0 ? 0 : runEnds(0)[run - 1];
  }

  Optional<Column> next() {
    while (isUsedUp() || (rest == Rest.HIDDEN && !stretch.isShared())) {
      if (!nextStretch()) {
        return Optional.empty();
      }
    }
    boolean counted = rest == Rest.COUNTED && !stretch.isShared() && stretch.longest() > few();
    long sharedCount = stretch.isShared() ? sharedEnd() - at[0] : 0;
    List<Cell> cells = new ArrayList<>(at.length);
    for (int row = 0; row < at.length; row++) {
      long start = at[row];
      at[row] = stretch.isShared() ? start + sharedCount : counted ? stretch.end(row) : end(row);
      cells.add(new Cell(text(row, start, at[row] - start, counted), start, at[row]));
    }
    return Optional.of(new Column(cells, stretch.isShared(), counted));
  }

  /** So many symbols of context, each with so many others after it, still leave room in a line. */
  private int few() {
    return scene.notation() == Notation.LETTERS ? 6 : 2;
  }

  private boolean nextStretch() {
    boolean more = stretch.next();
    Arrays.setAll(at, stretch::start);
    return more;
  }

  private boolean isUsedUp() {
    for (int row = 0; row < at.length; row++) {
      if (at[row] < stretch.end(row)) {
        return false;
      }
    }
    return true;
  }

  private long end(int row) {
    if (at[row] == stretch.end(row)) {
      return at[row];
    }
    return scene.notation() == Notation.RUNS
        ? Math.min(stretch.end(row), runEnds(row)[run(row, at[row])])
        : at[row] + 1;
  }

  /** A run is cut where a mark begins or ends, so that a cell has one colour. */
  private long sharedEnd() {
    long end = end(0);
    if (end > at[0] + 1) {
      for (SubsequenceScene.Mark mark : track(0).marks()) {
        end = mark.start() > at[0] ? Math.min(end, mark.start()) : end;
        end = mark.end() > at[0] ? Math.min(end, mark.end()) : end;
      }
    }
    return end;
  }

  private String text(int row, long start, long count, boolean counted) {
    if (count == 0) {
      return "";
    }
    if (counted) {
      return "(" + UserText.number(count) + ")";
    }
    String spelling = track(row).sequence().spelling(start);
    return count == 1 ? spelling : spelling + " × " + UserText.number(count);
  }

  private int run(int row, long position) {
    int found = Arrays.binarySearch(runEnds(row), position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private long[] runEnds(int row) {
    return runEnds.computeIfAbsent(
        row,
        unseen -> {
          long[] ends = track(row).sequence().runs().lengths();
          for (int run = 1; run < ends.length; run++) {
            ends[run] += ends[run - 1];
          }
          return ends;
        });
  }

  private SubsequenceScene.Track track(int row) {
    return scene.tracks().get(tracks.get(row));
  }
}
