package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.Style;
import org.subseq.picture.subsequence.Cells.Column;

/**
 * Chooses the symbols that a picture spells out. That is all of them if they fit. Else, for a few
 * sequences, it is the places of the marks or the longest unbroken part of the solution, and for
 * many sequences the solution alone.
 *
 * @param heading says what was chosen; empty if it is everything
 */
record CloseUp(String heading, SymbolRows rows, List<List<Column>> lines) {
  /** About how much of the picture's height the symbols may take. */
  private static final int HEIGHT = 560;

  private static final int MOST_ROWS_OF_AN_EXCERPT = 6;
  private static final int MOST_EXCERPTS = 6;
  private static final int SHORT_MARK = 60;
  private static final String COUNTS = "; (n) stands for n symbols that are not in the solution";

  static Optional<CloseUp> of(SubsequenceScene scene) {
    if (scene.longest(scene.all()) == 0) {
      return Optional.empty();
    }
    int tracks = scene.tracks().size();
    SymbolRows rows = new SymbolRows(scene, scene.all(), true);
    int mostLines = scene.isSolved() ? Math.max(1, HEIGHT / rows.height()) : 1;
    if (tracks <= FamilyOverview.MOST_MEMBERS) {
      Wrapper whole = new Wrapper(scene, rows, Cells.Rest.SHOWN);
      if (whole.add(mostLines)) {
        return Optional.of(new CloseUp("", rows, whole.lines));
      }
    }
    if (scene.positions(0).count() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        tracks <= MOST_ROWS_OF_AN_EXCERPT
            ? excerpts(scene, rows, Math.min(mostLines, MOST_EXCERPTS))
            : solutionAlone(scene));
  }

  /** Returns whether one line holds every symbol, so that an overview would add nothing. */
  boolean showsEverything() {
    return heading.isEmpty() && lines.size() == 1;
  }

  void draw(Legend legend, Drawing drawing) {
    drawing.grow(8);
    if (!heading.isEmpty()) {
      boolean counts = lines.stream().flatMap(List::stream).anyMatch(Column::counted);
      drawing.line(heading + (counts ? COUNTS : "") + ":", Style.REMARK);
    }
    lines.forEach(line -> rows.draw(line, legend, drawing));
  }

  private static CloseUp excerpts(SubsequenceScene scene, SymbolRows rows, int mostLines) {
    Wrapper wrapper = new Wrapper(scene, rows, Cells.Rest.COUNTED);
    long[] places =
        scene.tracks().get(0).marks().stream().flatMapToLong(CloseUp::places).sorted().toArray();
    if (places.length == 0) {
      wrapper.approach(longestStretch(scene));
      wrapper.add(2);
      return new CloseUp("Close-up of where the longest unbroken part begins", rows, wrapper.lines);
    }
    for (long place : places) {
      while (place >= wrapper.reached && wrapper.next.isPresent()) {
        if (wrapper.lines.size() == mostLines) {
          return new CloseUp("Close-ups of the first coloured parts", rows, wrapper.lines);
        }
        wrapper.approach(place);
        wrapper.add(1);
      }
    }
    return new CloseUp("Close-ups of the coloured parts", rows, wrapper.lines);
  }

  /** A short mark is shown to its end; of a long one the start will do. */
  private static LongStream places(SubsequenceScene.Mark mark) {
    return mark.end() - mark.start() <= SHORT_MARK
        ? LongStream.of(mark.start(), mark.end() - 1)
        : LongStream.of(mark.start());
  }

  private static CloseUp solutionAlone(SubsequenceScene scene) {
    SymbolRows rows = new SymbolRows(scene, List.of(0), false);
    Wrapper wrapper = new Wrapper(scene, rows, Cells.Rest.HIDDEN);
    boolean whole = wrapper.add(MOST_EXCERPTS);
    return new CloseUp(whole ? "The solution" : "The start of the solution", rows, wrapper.lines);
  }

  private static long longestStretch(SubsequenceScene scene) {
    long start = 0;
    long longest = 0;
    for (Stretches stretch = Stretches.of(scene, scene.all()); stretch.next(); ) {
      if (stretch.isShared() && stretch.longest() > longest) {
        start = stretch.start(0);
        longest = stretch.longest();
      }
    }
    return start;
  }

  /** Fills lines with columns. */
  private static final class Wrapper {
    private final SymbolRows rows;
    private final Cells cells;
    private final List<List<Column>> lines = new ArrayList<>();
    private Optional<Column> next;

    /** The position of the first track after the last line. */
    private long reached;

    Wrapper(SubsequenceScene scene, SymbolRows rows, Cells.Rest rest) {
      this.rows = rows;
      cells = new Cells(scene, rows.tracks(), rest);
      next = cells.next();
    }

    void approach(long position) {
      if (cells.approach(position)) {
        next = cells.next();
      }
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
}
