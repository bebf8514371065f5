package org.subseq.benchmark.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.benchmark.Trf;
import org.subseq.solver.Budget;
import org.subseq.solver.tandem.Locus;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.TandemRepeats;

/** Tandem repeat loci: speed against TRF, growth, satellites, memory, and the E-values. */
public final class TandemBenchmark implements Suite {
  private static final int MEGABASE = 1_000_000;
  private static final int SHUFFLES = 20;
  private static final int[] EVALUES = {1, 10, 100};

  @Override
  public void declare(Bench bench) {
    againstTrf(bench, "10 Mb of random DNA", () -> Data.randomDna(10 * MEGABASE, 1));
    againstTrf(bench, "10 Mb with a short repeat every 2 kb", () -> genome(10 * MEGABASE));
    againstTrf(
        bench, "Four chloroplasts", () -> String.join("", bench.data().fasta(Data.CHLOROPLASTS)));
    bench.row(
        "10 Mb of random DNA: TRF / the command, with Java's start",
        () -> {
          String dna = Data.randomDna(10 * MEGABASE, 1);
          double own =
              bench
                  .program(512, Data.asFasta(List.of(dna)), "tandem", "--threads", "1")
                  .statuses()
                  .seconds();
          bench.endComparison("it runs TRF");
          return Figure.of(Figure.ratio(new Trf(bench.cpuTime()).seconds(dna), own));
        });
    bench.row(
        "Random DNA: 100 Mb / 10 Mb",
        () ->
            Figure.atMost(
                12,
                seconds(bench, Data.randomDna(100 * MEGABASE, 1)),
                seconds(bench, Data.randomDna(10 * MEGABASE, 1))));
    satellite(bench, "`GGAAT` × 200,000 with 2% changes", "GGAAT", 200_000, 0.02);
    satellite(bench, "`GGAAT` × 200,000 with 15% changes", "GGAAT", 200_000, 0.15);
    satellite(bench, "171 bases × 6,000 with 15% changes", Data.randomDna(171, 2), 6000, 0.15);
    satellite(bench, "2,000 bases × 500 with 5% changes", Data.randomDna(2000, 2), 500, 0.05);
    bench.longRow(
        "249 Mb with a short repeat every 2 kb: heap",
        () ->
            bench
                .program(512, Data.asFasta(List.of(genome(249 * MEGABASE))), "tandem")
                .allAre("rows"));
    calibration(bench, "DNA of 50% GC", "ACGT");
    calibration(bench, "DNA of 25% GC", "AAACGTTT");
    calibration(bench, "DNA of 67% GC", "ACCGGT");
    calibration(bench, "protein", "AACDEEFGGHIKKLLLMNPQRSSTVVWY");
  }

  private static void againstTrf(Bench bench, String name, Supplier<String> input) {
    bench.row(
        name + ": TRF / Subseq",
        () -> {
          String dna = input.get();
          double own = seconds(bench, dna);
          bench.endComparison("it runs TRF");
          return Figure.atLeast(2, new Trf(bench.cpuTime()).seconds(dna), own);
        });
  }

  private static void satellite(Bench bench, String name, String unit, int copies, double changes) {
    bench.row(
        name + " / random DNA",
        () -> {
          String dna = changed(unit.repeat(copies), changes, new Random(1));
          return Figure.atMost(
              5, seconds(bench, dna), seconds(bench, Data.randomDna(dna.length(), 1)));
        });
  }

  private static void calibration(Bench bench, String name, String letters) {
    bench.row(
        "Loci with an E-value below 1, 10 and 100 in 1,000,000 letters of shuffled " + name,
        () -> {
          List<Locus> loci = new ArrayList<>();
          for (int seed = 0; seed < SHUFFLES; seed++) {
            String text = Data.random(letters, MEGABASE, seed);
            Symbols symbols = Symbols.of(MEGABASE, at -> text.charAt(at) - 'A');
            loci.addAll(
                TandemRepeats.ofAnyUnit().withMaxEvalue(100).find(symbols, Budget.unlimited()));
          }
          List<String> means = new ArrayList<>();
          boolean met = true;
          for (int x : EVALUES) {
            double mean = (double) loci.stream().filter(l -> l.evalue() < x).count() / SHUFFLES;
            means.add(Figure.round(mean));
            met &= mean >= x / 3.0 && mean <= 3 * x;
          }
          return Figure.of(
              String.join(", ", means) + " (means of " + SHUFFLES + ")", "within 3×", met);
        });
  }

  private static double seconds(Bench bench, String dna) {
    byte[] codes = new byte[dna.length()];
    for (int at = 0; at < codes.length; at++) {
      codes[at] = (byte) "ACGT".indexOf(dna.charAt(at));
    }
    Symbols symbols = Symbols.of(codes.length, at -> codes[at]);
    return bench
        .warm(() -> TandemRepeats.ofAnyUnit().find(symbols, Budget.unlimited()).size())
        .seconds();
  }

  /** Returns random DNA with repeats of units up to 6, and every tenth time up to 60. */
  private static String genome(int length) {
    Random random = new Random(1);
    StringBuilder dna = new StringBuilder(length + 3000);
    while (dna.length() < length) {
      int period = 1 + random.nextInt(random.nextInt(10) == 0 ? 60 : 6);
      String tract = Data.randomDna(period, random.nextLong()).repeat(3 + random.nextInt(20));
      dna.append(Data.randomDna(2000, random.nextLong()));
      dna.append(changed(tract, 0.15 * random.nextDouble(), random));
    }
    return dna.substring(0, length);
  }

  /** A fifth of the changes are insertions or deletions. */
  private static String changed(String dna, double chance, Random random) {
    StringBuilder changed = new StringBuilder(dna.length());
    for (int at = 0; at < dna.length(); at++) {
      char base = dna.charAt(at);
      int kind = random.nextDouble() < chance ? random.nextInt(10) : -1;
      switch (kind) {
        case -1 -> changed.append(base);
        case 0 -> changed.append(base).append("ACGT".charAt(random.nextInt(4)));
        case 1 -> {}
        default -> changed.append("ACGT".charAt(("ACGT".indexOf(base) + 1 + kind % 3) % 4));
      }
    }
    return changed.toString();
  }
}
