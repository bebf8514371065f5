package org.subseq.benchmark.suites;

import static org.subseq.benchmark.Data.MITOCHONDRIA;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.repeats.Block;
import org.subseq.solver.repeats.Decomposition;
import org.subseq.solver.repeats.LetterRepeats;
import org.subseq.solver.repeats.Powers;
import org.subseq.solver.repeats.Repeats;

/** The repeat search against the paper's table, and on real genes and proteins. */
public final class RepeatsBenchmark implements Suite {
  private static final String PROTEINS = "data/repeats/repeat-proteins/repeat-proteins.fasta";
  private static final String HUNTINGTIN = "data/repeats/htt-cag/htt-cag.fasta";
  private static final int POLYMERASE = 1;
  private static final int POLYUBIQUITIN = 8;

  @Override
  public void declare(Bench bench) {
    bench.row(
        "Repeats of random DNA: search on 1,000 / table on 100",
        () -> Figure.atMost(1, search(bench, dna(1_000)), table(bench, dna(100))));
    bench.row(
        "Repeats of random DNA: 2,000 / 1,000",
        () -> Figure.atMost(10, search(bench, dna(2_000)), search(bench, dna(1_000))));
    bench.row(
        "Repeats of random DNA: 10,000 / 1,000 (n² log n would be 133×)",
        () -> Figure.of(Figure.ratio(search(bench, dna(10_000)), search(bench, dna(1_000)))));
    bench.row(
        "Repeats of polyubiquitin (533) / random DNA of 1,000",
        () ->
            Figure.atMost(
                1, search(bench, protein(bench, POLYUBIQUITIN)), search(bench, dna(1_000))));
    bench.row(
        "Repeats of RNA polymerase II (1,733)",
        () -> Figure.of(Figure.time(search(bench, protein(bench, POLYMERASE)))));
    bench.row(
        "Repeats of 2,000 bases of simulated satellite DNA",
        () -> Figure.of(Figure.time(search(bench, Data.letters(satellite(2_000))))));
    bench.row(
        "Repeats of the human mitochondrion (16,569)",
        () -> Figure.of(Figure.time(search(bench, Data.letters(mitochondrion(bench))))));
    bench.row("Repeats of two HTT alleles: CAG copies in one block", () -> huntingtin(bench));
    bench.row("Repeats of random DNA of 1,000: mean coverage of 20", () -> coverage(bench));
    bench.row("Repeats of 100 kb of simulated satellite DNA in 10 s", () -> longSatellite(bench));
    bench.row(
        "Square of the human mitochondrion: heap",
        () ->
            bench
                .program(256, Data.asFasta(List.of(mitochondrion(bench))), "power")
                .allAre("optimal"));
    bench.row(
        "Square of random DNA: 100 kb / 10 kb (n² would be 100×)",
        () -> Figure.of(Figure.ratio(power(bench, 100_000, 2), power(bench, 10_000, 2))));
    bench.row("Cube of random DNA of 1,000", () -> Figure.of(Figure.time(power(bench, 1_000, 3))));
    bench.row(
        "Letter repeats of random DNA: 1 Mb / 100 kb (linear would be 10×)",
        () -> Figure.of(Figure.ratio(letters(bench, 1_000_000), letters(bench, 100_000))));
  }

  private static Figure huntingtin(Bench bench) {
    bench.endComparison("it times nothing");
    boolean most = true;
    StringBuilder measured = new StringBuilder();
    for (String allele : bench.data().fasta(HUNTINGTIN)) {
      int tract = 0;
      while (allele.contains("CAG".repeat(tract + 1))) {
        tract++;
      }
      int copies =
          decompose(Data.letters(allele)).blocks().stream()
              .filter(block -> block.unitLength() == 3 && "CAGCA".contains(unit(block, allele)))
              .mapToInt(Block::copies)
              .max()
              .orElse(0);
      most &= 2 * copies > tract;
      measured.append(measured.isEmpty() ? "" : ", ").append(copies).append(" of ").append(tract);
    }
    return Figure.of(measured.toString(), "most", most);
  }

  private static String unit(Block block, String sequence) {
    int[] letters = block.copy(0).select(sequence.chars().toArray());
    return new String(letters, 0, letters.length);
  }

  private static Figure coverage(Bench bench) {
    bench.endComparison("it times nothing");
    double mean =
        LongStream.rangeClosed(1, 20)
            .map(seed -> optimum(decompose(Data.letters(Data.randomDna(1_000, seed)))))
            .average()
            .orElseThrow();
    return Figure.of(Figure.round(mean / 10) + "%");
  }

  private static Figure longSatellite(Bench bench) {
    bench.endComparison("it runs to a time limit");
    int[] sequence = Data.letters(satellite(100_000));
    Budget budget = Budget.of(Duration.ofSeconds(10), 256 << 20);
    Timed<Solution> timed =
        bench.once(() -> Repeats.solve(sequence, Repeats.Method.AUTO, budget).solution());
    Solution solution = timed.result();
    return Figure.of(
        "%s: %d, bound %d, in %s"
            .formatted(
                solution.status().label(),
                solution.length().orElse(0),
                solution.upperBound().orElse(0),
                Figure.time(timed.seconds())),
        "a solution within 11 s and 256 MB",
        solution.length().orElse(0) > 0 && timed.seconds() < 11);
  }

  /** Copies of 171 bases, the length of the human alpha satellite, with one in 20 drawn anew. */
  private static String satellite(int length) {
    String unit = Data.randomDna(171, 2);
    String noise = Data.randomDna(length, 3);
    Random random = new Random(4);
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < length; at++) {
      text.append(random.nextInt(20) == 0 ? noise.charAt(at) : unit.charAt(at % unit.length()));
    }
    return text.toString();
  }

  private static int[] dna(int length) {
    return Data.letters(Data.randomDna(length, 1));
  }

  private static int[] protein(Bench bench, int record) {
    return Data.letters(bench.data().fasta(PROTEINS).get(record));
  }

  private static String mitochondrion(Bench bench) {
    return bench.data().fasta(MITOCHONDRIA).get(0);
  }

  private static Decomposition decompose(int[] sequence) {
    return Repeats.solve(sequence, Repeats.Method.SEARCH, Budget.unlimited());
  }

  private static double search(Bench bench, int[] sequence) {
    return seconds(bench, () -> decompose(sequence));
  }

  private static double table(Bench bench, int[] sequence) {
    Timed<Long> table =
        bench.warm(
            () -> optimum(Repeats.solve(sequence, Repeats.Method.TABLE, Budget.unlimited())));
    Bench.agree(table.result(), optimum(decompose(sequence)));
    return table.seconds();
  }

  private static double power(Bench bench, int length, int copies) {
    int[] sequence = dna(length);
    return seconds(
        bench, () -> Powers.solve(sequence, copies, Powers.Method.AUTO, Budget.unlimited()));
  }

  private static double letters(Bench bench, int length) {
    int[] sequence = dna(length);
    return seconds(bench, () -> LetterRepeats.solve(sequence, Budget.unlimited()));
  }

  private static double seconds(Bench bench, Supplier<Decomposition> solver) {
    return bench.warm(() -> optimum(solver.get())).seconds();
  }

  private static long optimum(Decomposition found) {
    Bench.agree(Status.OPTIMAL, found.solution().status());
    return found.solution().length().orElseThrow();
  }
}
