package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.subseq.picture.subsequence.Cells.Column;

/** Fills lines with columns, from left to right. */
final class LineFiller {
  private final SubsequenceScene scene;
  private final SymbolRows rows;
  private final Cells.Rest rest;
  private final List<List<Column>> lines = new ArrayList<>();
  private Cells cells;
  private Optional<Column> next;

  /** The position of the first track after the last line. */
  private long reached;

  LineFiller(SubsequenceScene scene, SymbolRows rows, Cells.Rest rest) {
    this.scene = scene;
    this.rows = rows;
    this.rest = rest;
    cells = new Cells(scene, rows.tracks(), rest);
    next = cells.next();
  }

  List<List<Column>> lines() {
    return lines;
  }

  /** Returns whether a position of the first track is still to come. */
  boolean isAhead(long position) {
    return position >= reached && next.isPresent();
  }

  void approach(long position) {
    if (cells.approach(position)) {
      next = cells.next();
    }
  }

  /** Goes to a little before one of the {@link Stretches}, counted from 0. */
  void approachStretch(int index) {
    cells = new Cells(scene, rows.tracks(), rest);
    cells.approachStretch(index);
    next = cells.next();
  }

  /** Adds at most so many lines, and returns whether they reach the end. */
  boolean add(int most) {
    for (int added = 0; added < most && next.isPresent(); added++) {
      List<Column> line = new ArrayList<>();
      double free = rows.room();
      do {
        free -= rows.width(next.get());
        line.add(next.get());
        reached = next.get().cells().get(0).end();
        next = cells.next();
      } while (next.isPresent() && rows.width(next.get()) <= free);
      lines.add(line);
    }
    return next.isEmpty();
  }
}
