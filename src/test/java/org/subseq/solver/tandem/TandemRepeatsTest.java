package org.subseq.solver.tandem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.subseq.solver.tandem.Tracts.BASES;
import static org.subseq.solver.tandem.Tracts.changed;
import static org.subseq.solver.tandem.Tracts.dna;
import static org.subseq.solver.tandem.Tracts.symbols;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.internal.Cores;
import org.subseq.solver.internal.Meter;

class TandemRepeatsTest {
  private static final TandemRepeats ANY = TandemRepeats.ofAnyUnit();
  private static final int TRIALS = Integer.getInteger("subseq.trials", 40);

  private final Random random = new Random(1);

  private static List<Locus> find(TandemRepeats search, String dna) {
    return search.find(symbols(dna), Budget.unlimited());
  }

  private static List<Locus> inWindows(TandemRepeats search, String dna, int core, Meter meter) {
    List<Locus> loci = new ArrayList<>();
    search.find(symbols(dna), meter, core, loci::add);
    return loci;
  }

  private static TandemRepeats named(String... units) {
    return TandemRepeats.ofUnits(
        Arrays.stream(units)
            .map(u -> u.chars().mapToLong(c -> c == 'N' ? 15 : 1L << BASES.indexOf(c)).toArray())
            .toList());
  }

  private static String unit(Locus locus) {
    return Arrays.stream(locus.unit())
        .mapToObj(symbol -> symbol < 0 ? "N" : BASES.substring(symbol, symbol + 1))
        .collect(Collectors.joining());
  }

  private String flanked(String tract) {
    return dna(random, 500) + tract + dna(random, 500);
  }

  /** Checks every figure of every locus against the letters. */
  private static void verify(String dna, List<Locus> loci) {
    int free = 0;
    for (Locus locus : loci) {
      String unit = unit(locus);
      assertThat(locus.start()).isGreaterThanOrEqualTo(free);
      assertThat(locus.copies()).as("%s", locus).isGreaterThanOrEqualTo(1.9);
      assertThat((unit + unit).indexOf(unit, 1)).as(unit).isEqualTo(unit.length());
      int at = locus.start();
      int columns = 0;
      int matches = 0;
      int steps = 0;
      for (Copy copy : locus.alignedCopies()) {
        assertThat(copy.start()).isEqualTo(at);
        int column = copy.firstColumn();
        for (char step : copy.steps().toCharArray()) {
          if (step == '=' || step == 'X') {
            assertThat(dna.charAt(at) == unit.charAt(column)).isEqualTo(step == '=');
          }
          at += step == 'D' ? 0 : 1;
          column += step == 'I' ? 0 : 1;
        }
        assertThat(copy.end()).isEqualTo(at);
        assertThat(column == unit.length() || at == locus.end()).isTrue();
        columns += column - copy.firstColumn();
        matches += copy.count('=');
        steps += copy.steps().length();
      }
      assertThat(at).isEqualTo(locus.end());
      assertThat(locus.copies()).isEqualTo((double) columns / unit.length());
      assertThat(locus.purity()).isEqualTo((double) matches / steps);
      String text = dna.substring(locus.start(), locus.end());
      assertThat(text.indexOf(unit.repeat(locus.longestPureRun())) + locus.start())
          .isEqualTo(locus.pureRunStart());
      assertThat(text).doesNotContain(unit.repeat(locus.longestPureRun() + 1));
      if (locus.namedUnit().isPresent()) {
        assertThat(columns % unit.length()).as("%s", locus).isZero();
      }
      free = locus.end();
    }
  }

  @Test
  void everyLocusHoldsWhatItSaysInWindowsOfAnySize() {
    for (int trial = 0; trial < TRIALS; trial++) {
      String dna = Tracts.crowded(random, trial < 5 ? trial : 1 + random.nextInt(12_000));
      int maxPeriod = trial % 3 == 0 ? 1 + random.nextInt(20) : 200;
      double maxEvalue = trial % 2 == 0 ? 0.01 : 100;
      int core = 500 + random.nextInt(5000);
      TandemRepeats any = ANY.withMaxPeriod(maxPeriod).withMaxEvalue(maxEvalue);
      List<Locus> loci = inWindows(any, dna, core, Meter.unlimited());
      verify(dna, loci);
      assertThat(loci).allMatch(l -> l.period() <= maxPeriod && l.evalue() <= maxEvalue);
      String word = loci.isEmpty() ? "CA" : unit(loci.get(random.nextInt(loci.size())));
      TandemRepeats given = named(word, "CAG").withMaxEvalue(maxEvalue);
      verify(dna, inWindows(given, dna, core, Meter.unlimited()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 10, 33, 171, 700, 2000})
  void aChangedTractIsOneLocusOfItsPeriod(int period) {
    for (int trial = 0; trial < 4; trial++) {
      String unit = Tracts.unit(random, period);
      String tract = changed(random, unit.repeat(Math.max(6, 200 / period)), 0.08);
      assertThat(find(ANY.withMaxPeriod(2020).withMaxEvalue(1e-4), flanked(tract)))
          .singleElement()
          .satisfies(
              locus -> {
                assertThat(locus.period()).isCloseTo(period, within(period / 100));
                assertThat(locus.start()).isCloseTo(500, within(25));
                assertThat(locus.end()).isCloseTo(500 + tract.length(), within(25));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 171})
  void aSatelliteAcrossManyWindowsIsOneLocus(int period) {
    String unit = Tracts.unit(random, period);
    String dna = flanked(changed(random, unit.repeat(60_000 / period), 0.02));
    TandemRepeats any = ANY.withMaxPeriod(500).withMaxEvalue(1e-4);
    for (TandemRepeats search : List.of(any, named(unit))) {
      List<Locus> loci = inWindows(search, dna, 7000, Meter.unlimited());
      verify(dna, loci);
      assertThat(loci).hasSize(1);
      assertThat(unit + unit).contains(unit(loci.get(0)));
      assertThat(loci.get(0).copies() * period).isCloseTo(60_000, within(300.0));
    }
  }

  @Test
  void aSatelliteDoesNotMakeItsFlanksLookRepetitive() {
    int loci = 0;
    for (int trial = 0; trial < 40; trial++) {
      loci += find(ANY, flanked("A".repeat(3000))).size();
    }
    assertThat(loci).isBetween(40, 43);
  }

  @Test
  void aLongGapDoesNotSplitALocus() {
    String unit = Tracts.unit(random, 171);
    String tract = unit.repeat(8) + unit.substring(0, 40) + unit.substring(110) + unit.repeat(8);
    assertThat(find(ANY, flanked(changed(random, tract, 0.03))))
        .singleElement()
        .satisfies(locus -> assertThat(locus.copies()).isCloseTo(17, within(0.2)));
  }

  @Test
  void neighboursWithDifferentUnitsStayApart() {
    String tract = "TG".repeat(20) + "TCTG".repeat(12) + "CCTG".repeat(18);
    assertThat(find(ANY, flanked(tract)).stream().map(Locus::period)).containsExactly(2, 4, 4);
  }

  @Test
  void unknownLettersAndDistantDuplicatesAreNoRepeats() {
    String duplicate = dna(random, 60);
    assertThat(find(ANY, flanked("N".repeat(3000)))).isEmpty();
    assertThat(find(ANY, "N".repeat(3000))).isEmpty();
    assertThat(find(ANY, flanked(duplicate + dna(random, 300) + duplicate))).isEmpty();
    assertThat(find(ANY, "CA".repeat(500) + "N".repeat(50) + "CA".repeat(500))).hasSize(2);
    assertThat(find(ANY, "A".repeat(30))).hasSize(1);
  }

  @Test
  void aNamedUnitCountsEveryExactCopy() {
    assertThat(find(named("GCN"), flanked("TTT" + "GCAGCCGCT".repeat(4) + "TTT")))
        .singleElement()
        .returns(12, Locus::longestPureRun);
    assertThat(find(named("CTG"), "AAGCCAGGGAGCTGC" + "CTG".repeat(14) + "TAAGATGGTT"))
        .singleElement()
        .returns(14, Locus::longestPureRun);
    assertThat(find(named("CAG"), flanked("CCG".repeat(40)))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ACGT", "AAACGTTT", "ACCCGGGT", "AACDEEFGGHIKKLLLMNPQRSSTVVWY"})
  void chanceGivesAsManyLociAsTheEvalueSays(String letters) {
    int shuffles = 20;
    List<Locus> loci = new ArrayList<>();
    for (int shuffle = 0; shuffle < shuffles; shuffle++) {
      int[] sequence = Tracts.random(random, letters, 30_000).chars().map(c -> c - 'A').toArray();
      loci.addAll(ANY.withMaxEvalue(100).find(Symbols.of(sequence), Budget.unlimited()));
    }
    for (double x : new double[] {1, 10, 100}) {
      double mean = (double) loci.stream().filter(locus -> locus.evalue() < x).count() / shuffles;
      assertThat(mean).isBetween(x / 3, 3 * x);
    }
  }

  @Test
  void threadsChangeNothing() {
    String dna = Tracts.crowded(random, 60_000);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      Meter meter =
          new Meter(Duration.ofDays(1), 1 << 28, new Budget.Observer() {}, new Cores(pool, 3));
      assertThat(inWindows(ANY, dna, 4000, meter).toString())
          .isEqualTo(inWindows(ANY, dna, 4000, Meter.unlimited()).toString());
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    String dna = dna(random, 100_000);
    List<Double> shares = new ArrayList<>();
    Budget.Observer observer =
        new Budget.Observer() {
          @Override
          public void progress(double fraction) {
            shares.add(fraction);
          }
        };
    inWindows(ANY, dna, 10_000, new Meter(Duration.ofDays(1), 1 << 28, observer, Cores.ONE));
    assertThat(shares).hasSizeGreaterThanOrEqualTo(10).isSorted().endsWith(1.0);
    assertThatThrownBy(() -> ANY.find(symbols(dna), Budgets.cancelledAfter(5)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void refusesWhatItCannotSearch() {
    assertThatThrownBy(() -> ANY.withMaxPeriod(0)).hasMessageContaining("from 1 to 20000");
    assertThatThrownBy(() -> ANY.withMaxEvalue(Double.NaN)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> TandemRepeats.ofUnits(List.of())).hasMessageContaining("one unit");
    assertThatThrownBy(() -> ANY.find(Symbols.of(1, 64), Budget.unlimited()))
        .hasMessageContaining("below 64");
  }
}
