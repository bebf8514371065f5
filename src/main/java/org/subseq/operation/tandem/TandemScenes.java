package org.subseq.operation.tandem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.picture.tandem.LocusMapScene;
import org.subseq.picture.tandem.LocusScene;
import org.subseq.picture.tandem.TellingCopies;
import org.subseq.solver.tandem.Copy;
import org.subseq.solver.tandem.Locus;

/** Makes the scenes of a locus and of a sequence's loci. */
final class TandemScenes {
  private TandemScenes() {}

  static LocusMapScene map(String name, int length, List<SpelledLocus> loci, String note) {
    List<LocusMapScene.Place> places = new ArrayList<>(loci.size());
    for (SpelledLocus spelled : loci) {
      Locus locus = spelled.locus();
      places.add(
          new LocusMapScene.Place(locus.start(), locus.end(), locus.period(), spelled.unit()));
    }
    return new LocusMapScene(name, length, places, note);
  }

  static LocusScene locus(SpelledLocus spelled, String name) {
    Locus locus = spelled.locus();
    int length = locus.end() - locus.start();
    int[] changes = new int[Math.min(length, LocusScene.MOST_BINS)];
    TellingCopies telling = new TellingCopies(locus.period());
    for (Copy copy : locus.alignedCopies()) {
      for (int step = 0, at = copy.start(); step < copy.steps().length(); step++) {
        char kind = copy.steps().charAt(step);
        int offset = Math.min(length - 1, at - locus.start());
        changes[(int) ((long) offset * changes.length / length)] += kind == '=' ? 0 : 1;
        at += kind == 'D' ? 0 : 1;
      }
      telling.add(row(spelled, copy));
    }
    List<LocusScene.Copies> rows = telling.rows(spelled.reverse());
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
        telling.count() - rows.stream().mapToLong(LocusScene.Copies::count).sum());
  }

  private static LocusScene.Copies row(SpelledLocus spelled, Copy copy) {
    String letters = spelled.text(copy.start(), copy.end());
    if (!spelled.reverse()) {
      return new LocusScene.Copies(
          copy.start(), 1, copy.firstColumn(), letters, copy.steps(), false);
    }
    int columns = copy.steps().length() - copy.count('I');
    int firstColumn = spelled.locus().period() - copy.firstColumn() - columns;
    String steps = new StringBuilder(copy.steps()).reverse().toString();
    return new LocusScene.Copies(copy.start(), 1, firstColumn, letters, steps, false);
  }
}
