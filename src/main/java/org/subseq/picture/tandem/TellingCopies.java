package org.subseq.picture.tandem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.subseq.picture.tandem.LocusScene.Copies;

/**
 * Joins a locus's equal neighbouring copies into rows, and keeps as many as there is room for: the
 * longest runs and the most changed copies, wherever they lie.
 */
public final class TellingCopies {
  /** A scene's rows hold about so many letters at most. */
  private static final int MOST_LETTERS = 20_000;

  private static final int MOST_ROWS = 2000;

  /** A row with its place among all rows. */
  private record Row(long index, Copies copies, long changes) {}

  private final int most;
  private final TreeSet<Row> longest =
      new TreeSet<>(
          Comparator.comparingLong((Row row) -> -row.copies.count()).thenComparingLong(Row::index));
  private final TreeSet<Row> mostChanged =
      new TreeSet<>(
          Comparator.comparingLong((Row row) -> -row.changes).thenComparingLong(Row::index));
  private @Nullable Copies open;
  private long rows;
  private long count;

  /** Keeps the rows of a scene, which the viewer shows page by page. */
  public TellingCopies(int period) {
    most = Math.max(2, Math.min(MOST_ROWS, MOST_LETTERS / period));
  }

  /** Keeps some of a scene's rows. */
  TellingCopies(List<Copies> all, int most) {
    this.most = most;
    for (Copies row : all) {
      open = row;
      count += row.count();
      close();
    }
  }

  /** Takes the next copy. */
  public void add(Copies copy) {
    count++;
    if (open != null && open.alike(copy)) {
      open = open.oneMore();
    } else {
      close();
      open = copy;
    }
  }

  /** Returns the number of all copies. */
  public long count() {
    return count;
  }

  /** Returns the rows in the order of the sequence, or against it. */
  public List<Copies> rows(boolean backwards) {
    close();
    TreeMap<Long, Copies> kept = new TreeMap<>();
    List<Row> runs = List.copyOf(longest);
    List<Row> changed = List.copyOf(mostChanged);
    for (int turn = 0; turn < 2 * runs.size() && kept.size() < most; turn++) {
      Row row = (turn % 2 == 0 ? runs : changed).get(turn / 2);
      kept.put(row.index, row.copies);
    }
    List<Copies> shown = new ArrayList<>();
    (backwards ? kept.descendingMap() : kept)
        .forEach(
            (index, copies) -> {
              long above = index + (backwards ? 1 : -1);
              boolean gap = above >= 0 && above < rows && !kept.containsKey(above);
              shown.add(gap ? copies.withGapAbove() : copies);
            });
    return shown;
  }

  private void close() {
    if (open != null) {
      Row row = new Row(rows++, open, open.steps().chars().filter(step -> step != '=').count());
      for (TreeSet<Row> best : List.of(longest, mostChanged)) {
        best.add(row);
        if (best.size() > most) {
          best.pollLast();
        }
      }
      open = null;
    }
  }
}
