package org.subseq.picture.subsequence;

import java.util.List;
import java.util.Optional;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;

/**
 * A pair written with gaps, so that two symbols stand opposite each other exactly where the
 * solution has one. Runs stay runs, as in {@code A^120 -^30}, so the texts are never much longer
 * than the sequences as they were written.
 */
public record Alignment(String first, String second) {
  private static final String GAP = "-";

  /** Returns the alignment of a scene's two tracks, if it has a solution. */
  public static Optional<Alignment> of(SubsequenceScene scene) {
    if (!scene.isSolved()) {
      return Optional.empty();
    }
    String gap = gap(scene);
    List<StringBuilder> rows = List.of(new StringBuilder(), new StringBuilder());
    for (Stretches stretch = Stretches.of(scene, scene.all()); stretch.next(); ) {
      boolean shared = stretch.isShared();
      for (int track = 0; track < 2; track++) {
        StringBuilder own = rows.get(track);
        StringBuilder opposite = rows.get(1 - track);
        Sequence.Visitor writer =
            (spelling, symbol, count) -> {
              write(spelling, count, scene.notation(), own);
              if (!shared) {
                write(gap, count, scene.notation(), opposite);
              }
            };
        scene
            .tracks()
            .get(track)
            .sequence()
            .visit(stretch.start(track), stretch.end(track), writer);
      }
    }
    return Optional.of(new Alignment(rows.get(0).toString(), rows.get(1).toString()));
  }

  /** Where the user has made the dash a symbol, a gap is a no-break space, which never is one. */
  private static String gap(SubsequenceScene scene) {
    StringBuilder gap = new StringBuilder(GAP);
    for (SubsequenceScene.Track track : scene.tracks()) {
      Sequence.Visitor finder =
          (spelling, symbol, count) -> {
            if (spelling.equals(GAP)) {
              gap.setCharAt(0, '\u00a0');
            }
          };
      track.sequence().visit(0, track.length(), finder);
    }
    return gap.toString();
  }

  private static void write(String spelling, long count, Notation notation, StringBuilder row) {
    if (notation != Notation.LETTERS && !row.isEmpty()) {
      row.append(' ');
    }
    row.append(spelling);
    if (notation == Notation.RUNS) {
      row.append('^').append(count);
    }
  }
}
