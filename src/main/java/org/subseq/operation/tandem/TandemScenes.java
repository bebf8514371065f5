package org.subseq.operation.tandem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.subseq.picture.UserText;
import org.subseq.picture.tandem.LocusMapScene;
import org.subseq.picture.tandem.LocusScene;
import org.subseq.solver.tandem.Copy;
import org.subseq.solver.tandem.Locus;

/** Makes the scenes of a locus and of a sequence's loci. */
final class TandemScenes {
  private static final int LONGEST_LABEL = 12;

  /** A scene keeps no more rows once they hold so many letters. */
  private static final int MOST_LETTERS = 20_000;

  private TandemScenes() {}

  static LocusMapScene map(String name, int length, List<SpelledLocus> loci, String note) {
    List<LocusMapScene.Place> places = new ArrayList<>(loci.size());
    for (SpelledLocus spelled : loci) {
      Locus locus = spelled.locus();
      String unit = UserText.shortened(spelled.unit(), LONGEST_LABEL);
      places.add(new LocusMapScene.Place(locus.start(), locus.end(), locus.period(), unit));
    }
    return new LocusMapScene(name, length, places, note);
  }

  static LocusScene locus(SpelledLocus spelled, String name) {
    Locus locus = spelled.locus();
    int length = locus.end() - locus.start();
    int[] changes = new int[Math.min(length, LocusScene.MOST_BINS)];
    List<LocusScene.Copies> rows = new ArrayList<>();
    long leftOut = 0;
    int letters = 0;
    for (Copy copy : locus.alignedCopies()) {
      for (int step = 0, at = copy.start(); step < copy.steps().length(); step++) {
        char kind = copy.steps().charAt(step);
        int offset = Math.min(length - 1, at - locus.start());
        changes[(int) ((long) offset * changes.length / length)] += kind == '=' ? 0 : 1;
        at += kind == 'D' ? 0 : 1;
      }
      LocusScene.Copies row = leftOut > 0 ? null : row(spelled, copy);
      int last = rows.size() - 1;
      if (row != null && last >= 0 && rows.get(last).alike(row)) {
        rows.set(last, rows.get(last).oneMore());
      } else if (row != null && rows.size() < LocusScene.MOST_ROWS && letters < MOST_LETTERS) {
        rows.add(row);
        letters += row.letters().length();
      } else {
        leftOut++;
      }
    }
    if (spelled.reverse()) {
      Collections.reverse(rows);
    }
    return new LocusScene(
        name,
        locus.start(),
        locus.end(),
        spelled.unit(),
        spelled.reverse(),
        new LocusScene.Figures(
            locus.copies(), locus.purity(), locus.longestPureRun(), locus.evalue()),
        Arrays.stream(changes).boxed().toList(),
        rows,
        leftOut);
  }

  private static LocusScene.Copies row(SpelledLocus spelled, Copy copy) {
    String letters = spelled.text(copy.start(), copy.end());
    if (!spelled.reverse()) {
      return new LocusScene.Copies(copy.start(), 1, copy.firstColumn(), letters, copy.steps());
    }
    int columns = copy.steps().length() - copy.count('I');
    int firstColumn = spelled.locus().period() - copy.firstColumn() - columns;
    String steps = new StringBuilder(copy.steps()).reverse().toString();
    return new LocusScene.Copies(copy.start(), 1, firstColumn, letters, steps);
  }
}
