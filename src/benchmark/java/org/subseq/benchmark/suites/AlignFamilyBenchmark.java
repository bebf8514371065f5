package org.subseq.benchmark.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Mafft;
import org.subseq.benchmark.Program;
import org.subseq.benchmark.Suite;
import org.subseq.io.Table;
import org.subseq.io.TableFiles;
import org.subseq.solver.Budget;
import org.subseq.solver.msa.FamilyAligner;

/** Family alignment: what motifs add, and how large families fare. */
public final class AlignFamilyBenchmark implements Suite {
  private static final String GENES = "truth/reads/rRNA16S.gold.fasta.xz";
  private static final int HEAP = 2048;

  @Override
  public void declare(Bench bench) {
    bench.row(
        "Right pairs in distant families (RV11): without motifs, and with two",
        () -> motifs(bench));
    bench.longRow("5,000 16S genes: Subseq / `mafft --auto`", () -> besideMafft(bench));
    bench.longRow("16S genes: 5,000 / 500", () -> growth(bench, genes(bench)));
    bench.longRow(
        "Variants of 16S genes: 10,000 / 1,000", () -> growth(bench, variants(genes(bench), 0.02)));
    bench.longRow(
        "Variants of kinase domains: 10,000 / 1,000",
        () -> growth(bench, variants(bench.data().fasta(Data.KINASES), 0.3)));
    bench.row(
        "Three coronaviruses: heap",
        () -> run(bench, bench.data().fasta(Data.VIRUSES)).allAre("aligned"));
    bench.row(
        "Four chloroplasts: heap",
        () -> run(bench, bench.data().fasta(Data.CHLOROPLASTS)).allAre("aligned"));
  }

  private static Figure motifs(Bench bench) {
    bench.endComparison("it measures accuracy");
    List<ReferenceFamily> families =
        ReferenceFamily.all(bench.data().file("truth/proteins"), "BB11");
    double without = 0;
    double with = 0;
    for (ReferenceFamily family : families) {
      FamilyAligner anchored = FamilyAligner.PROTEINS.withMotifs(family.twoMotifs(), false);
      without +=
          family.recovered(FamilyAligner.PROTEINS.align(family.members(), Budget.unlimited()));
      with += family.recovered(anchored.align(family.members(), Budget.unlimited()));
    }
    return Figure.of(
        String.format(
            Locale.ROOT, "%.3f and %.3f", without / families.size(), with / families.size()));
  }

  private static Figure besideMafft(Bench bench) {
    List<String> genes = genes(bench);
    double ours = seconds(bench, genes);
    double peer = Mafft.seconds(bench, genes);
    return Figure.of(Figure.ratio(ours, peer), "at most 1×, within " + HEAP + " MB", ours <= peer);
  }

  private static Figure growth(Bench bench, List<String> family) {
    return Figure.atMost(
        20, seconds(bench, family), seconds(bench, Data.sample(family, family.size() / 10)));
  }

  /** A run that reached a limit has no speed. */
  private static double seconds(Bench bench, List<String> family) {
    Program.Run run = run(bench, family);
    Bench.agree(Map.of("aligned", (long) family.size()), run.statuses().result());
    return run.statuses().seconds();
  }

  private static Program.Run run(Bench bench, List<String> family) {
    return bench.program(
        HEAP, Data.asFasta(family), "align-family", "--threads", "1", "--time-limit", "0");
  }

  private static List<String> genes(Bench bench) {
    List<String> genes = new ArrayList<>();
    try (Table file = TableFiles.open(bench.data().file(GENES))) {
      int column = file.header().require("sequence");
      file.rows().forEach(row -> genes.add(row.cell(column).text().toUpperCase(Locale.ROOT)));
    }
    return Data.sample(genes, 5000);
  }

  /**
   * Returns 10,000 copies, in which a letter changes with some chance, and is lost with a tenth.
   */
  private static List<String> variants(List<String> originals, double change) {
    Random random = new Random(1);
    List<String> variants = new ArrayList<>();
    while (variants.size() < 10_000) {
      String original = originals.get(variants.size() % originals.size());
      StringBuilder variant = new StringBuilder();
      for (int at = 0; at < original.length(); at++) {
        double luck = random.nextDouble();
        if (luck > change / 10) {
          variant.append(original.charAt(luck < change ? random.nextInt(original.length()) : at));
        }
      }
      variants.add(variant.toString());
    }
    return variants;
  }
}
