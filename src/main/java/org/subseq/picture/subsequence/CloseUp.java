package org.subseq.picture.subsequence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.subseq.picture.Drawing;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.subsequence.Cells.Column;

/**
 * Chooses the symbols that a picture spells out. That is all of them if they fit. Else, for a few
 * sequences, it is the places of the marks or the longest unbroken part of the solution, and the
 * largest differences; and for many sequences the solution alone.
 *
 * @param heading says what was chosen; empty if it is everything
 */
record CloseUp(
    String heading, SymbolRows rows, List<List<Column>> lines, Optional<Differences> differences) {
  /** About how much of the picture's height the symbols may take. */
  private static final int HEIGHT = 560;

  private static final int MOST_ROWS_OF_AN_EXCERPT = 6;
  private static final int MOST_EXCERPTS = 6;
  private static final int SHORT_MARK = 130;
  private static final String COUNTS = "; (n) stands for n symbols that are not in the solution";

  static Optional<CloseUp> of(SubsequenceScene scene, ShortNames names) {
    if (scene.longest(scene.all()) == 0) {
      return Optional.empty();
    }
    int tracks = scene.tracks().size();
    SymbolRows rows = new SymbolRows(scene, names, scene.all(), true);
    int mostLines = scene.isSolved() ? Math.max(1, HEIGHT / rows.height()) : 1;
    if (tracks <= FamilyOverview.MOST_MEMBERS) {
      LineFiller whole = new LineFiller(scene, rows, Cells.Rest.SHOWN);
      if (whole.add(mostLines)) {
        return Optional.of(new CloseUp("", rows, whole.lines(), Optional.empty()));
      }
    }
    if (scene.positions(0).count() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        tracks <= MOST_ROWS_OF_AN_EXCERPT
            ? excerpts(
                scene, rows, Math.min(mostLines, tracks <= 2 ? MOST_EXCERPTS : MOST_EXCERPTS / 2))
            : solutionAlone(scene, names));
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
    differences.ifPresent(largest -> largest.draw(legend, drawing));
  }

  private static CloseUp excerpts(SubsequenceScene scene, SymbolRows rows, int mostLines) {
    Optional<Differences> differences =
        Optional.of(new Differences(scene, rows)).filter(unused -> scene.tracks().size() > 1);
    List<Feature> features = Feature.of(scene.tracks().get(0));
    if (features.isEmpty()) {
      LineFiller filler = new LineFiller(scene, rows, Cells.Rest.COUNTED);
      filler.approach(longestStretch(scene));
      filler.add(differences.isPresent() ? 1 : 2);
      return new CloseUp(
          "Close-up of where the longest unbroken part begins", rows, filler.lines(), differences);
    }
    List<List<Column>> lines =
        linesAt(features.stream().flatMapToLong(CloseUp::places), scene, rows, mostLines);
    if (lines.size() <= mostLines) {
      return new CloseUp("Close-ups of the coloured parts", rows, lines, differences);
    }
    LongStream longest =
        features.stream()
            .sorted(Comparator.comparingLong(Feature::symbols).reversed())
            .limit(mostLines)
            .mapToLong(Feature::start);
    return new CloseUp(
        "Close-ups of the longest coloured parts",
        rows,
        linesAt(longest, scene, rows, mostLines),
        differences);
  }

  /** Returns lines that show some positions of the first track; it stops at one line too many. */
  private static List<List<Column>> linesAt(
      LongStream places, SubsequenceScene scene, SymbolRows rows, int mostLines) {
    LineFiller filler = new LineFiller(scene, rows, Cells.Rest.COUNTED);
    for (long place : places.sorted().toArray()) {
      while (filler.isAhead(place) && filler.lines().size() <= mostLines) {
        filler.approach(place);
        filler.add(1);
      }
    }
    return filler.lines();
  }

  /** A short feature is shown to its end; of a long one the start will do. */
  private static LongStream places(Feature feature) {
    return feature.end() - feature.start() <= SHORT_MARK
        ? LongStream.of(feature.start(), feature.end() - 1)
        : LongStream.of(feature.start());
  }

  private static CloseUp solutionAlone(SubsequenceScene scene, ShortNames names) {
    SymbolRows rows = new SymbolRows(scene, names, List.of(0), false);
    LineFiller filler = new LineFiller(scene, rows, Cells.Rest.HIDDEN);
    String heading = filler.add(MOST_EXCERPTS) ? "The solution" : "The start of the solution";
    return new CloseUp(heading, rows, filler.lines(), Optional.empty());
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
}
