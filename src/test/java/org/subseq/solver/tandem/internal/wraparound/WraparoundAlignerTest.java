package org.subseq.solver.tandem.internal.wraparound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.Tracts;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Significance;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;

class WraparoundAlignerTest {
  private static final int NO_DROP = 1 << 20;

  private final WraparoundAligner aligner = new WraparoundAligner(Meter.unlimited());

  private static Window window(String dna) {
    Symbols symbols = Tracts.symbols(dna);
    return new Window(symbols, Composition.of(symbols, Meter.unlimited()), 0, dna.length());
  }

  private static Unit unit(String letters) {
    return Unit.ofSets(
        letters.chars().mapToLong(c -> c == 'N' ? 15 : 1L << Tracts.BASES.indexOf(c)).toArray());
  }

  /** The best score of any first letters against any first columns of endless copies. */
  private static int plainTable(Window window, Extension how, int first, int column, int step) {
    int rows = window.to();
    int[][] table = new int[rows + 1][3 * rows + 20];
    int best = 0;
    for (int row = 0; row <= rows; row++) {
      for (int passed = row == 0 ? 1 : 0; passed < table[0].length; passed++) {
        int score = Integer.MIN_VALUE;
        if (row > 0 && passed > 0) {
          int at = Math.floorMod(column + step * (passed - 1), how.unit().period());
          score =
              table[row - 1][passed - 1]
                  + how.unit().score(at, window, first + step * (row - 1), how.divergence());
        }
        for (int gap = 1; gap <= row; gap++) {
          score = Math.max(score, table[row - gap][passed] - how.divergence().gap(gap));
        }
        for (int gap = 1; gap <= passed; gap++) {
          score = Math.max(score, table[row][passed - gap] - how.divergence().gap(gap));
        }
        table[row][passed] = score;
        best = Math.max(best, score);
      }
    }
    return best;
  }

  @Test
  void aUnitWithinTheBandIsAlignedAsAPlainTableDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      String word = Tracts.dna(random, 1 + random.nextInt(9));
      String text = "A" + Tracts.changed(random, word.repeat(40 / word.length()), 0.3) + "NC";
      Window window = window(text);
      Unit unit = unit(trial % 4 == 0 ? word.substring(1) + "N" : word);
      Divergence divergence = List.of(Divergence.values()).get(trial % 5);
      Extension how = new Extension(unit, divergence, 9, NO_DROP, NO_DROP, Extension.NO_RENT);
      int column = random.nextInt(word.length());

      Path right = aligner.rightFrom(window, how, new Anchor(0, column), text.length());
      assertThat(aligner.score()).as(text).isEqualTo(plainTable(window, how, 0, column, 1));
      if (!right.isEmpty()) {
        int lead = Math.floorMod(right.column(0) - column, word.length());
        assertThat(gains(right, window, how) - divergence.gap(right.start()) - divergence.gap(lead))
            .isEqualTo(aligner.score());
      }
      Path left = aligner.leftOf(window, how, new Anchor(text.length(), column), 0);
      assertThat(aligner.score())
          .as(text)
          .isEqualTo(plainTable(window, how, text.length() - 1, column - 1, -1));
      if (!left.isEmpty()) {
        int tail = Math.floorMod(column - left.columnAfter(left.blocks() - 1), word.length());
        int gaps = divergence.gap(text.length() - left.end()) + divergence.gap(tail);
        assertThat(gains(left, window, how) - gaps).isEqualTo(aligner.score());
      }
    }
  }

  private static long gains(Path path, Window window, Extension how) {
    return Arrays.stream(path.gains(window, how.unit(), how.divergence())).sum();
  }

  @Test
  void theBandFollowsALongUnitOverManyTables() {
    Random random = new Random(2);
    String word = Tracts.dna(random, 171);
    String text = word + Tracts.changed(random, word.repeat(80), 0.15) + word;
    Window window = window(text);
    Extension banded = Extension.of(unit(word), Divergence.MODERATE, Extension.NO_RENT);
    Extension whole =
        new Extension(banded.unit(), Divergence.MODERATE, 171, NO_DROP, NO_DROP, Extension.NO_RENT);
    aligner.rightFrom(window, whole, new Anchor(0, 0), text.length());
    long best = aligner.score();

    assertThat(aligner.startOf(window, banded, 17, text.length())).isEqualTo(new Anchor(17, 17));
    for (Anchor anchor : new Anchor[] {new Anchor(0, 0), new Anchor(text.length(), 0)}) {
      Path path = aligner.around(window, banded, anchor, 0, text.length());
      assertThat(path.copies()).isEqualTo(82);
      assertThat(gains(path, window, banded)).isCloseTo(best, within(10L * Bits.ONE));
    }
  }

  @Test
  void aProfilesScoreIsTheSumOverAllUnits() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      String word = Tracts.dna(random, 1 + random.nextInt(5));
      String text = word + Tracts.changed(random, word.repeat(1 + random.nextInt(6)), 0.3);
      Window window = window(text + "ACGT");
      Extension how = Extension.of(unit(word), Divergence.STRONG, Extension.NO_RENT);
      Path path = aligner.through(window, how, new Anchor(0, 0), text.length());
      double sum = 0;
      for (int number = 0; number < 1 << (2 * word.length()); number++) {
        long[] sets = new long[word.length()];
        int cost = 0;
        for (int column = 0; column < sets.length; column++) {
          sets[column] = 1L << ((number >> (2 * column)) & 3);
          cost += window.surprisal(0, sets[column]);
        }
        int[] gains = path.gains(window, Unit.ofSets(sets), Divergence.STRONG);
        sum += Bits.ratio(Arrays.stream(gains).sum() - cost);
      }
      long expected = (long) Bits.log(sum) - Significance.periodCost(word.length());
      assertThat(Profile.of(window, how.unit(), Divergence.STRONG, path).score())
          .as(text)
          .isCloseTo(expected, within(Bits.ONE / 8L));
    }
  }
}
