package org.subseq.benchmark.suites;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;

/** For each command, the size of input that takes about a minute on one thread in KNIME's heap. */
public final class MinuteBenchmark implements Suite {
  private static final int HEAP_MEGABYTES = 2048;
  private static final double MINUTE = 60;

  /** A time within this factor of a minute ends the search. */
  private static final double NEAR = 1.6;

  private static final int MOST_RUNS = 4;
  private static final int LONGEST_SEQUENCE = 300_000_000;
  private static final int INVERSIONS = 100;
  private static final int PIECE = 1 << 20;
  private static final Set<String> FINISHED = Set.of("optimal", "aligned", "rows");
  private static final String ONE_ROW = " --threads 1 --time-limit 300";

  /**
   * An input of any size.
   *
   * @param start a size that takes some seconds
   * @param exponent about the power of the size with which the time grows
   */
  private record Scale(
      String unit, int start, double exponent, IntFunction<Iterable<String>> input) {}

  @Override
  public void declare(Bench bench) {
    IntFunction<Iterable<String>> one = size -> dna(1, size);
    IntFunction<Iterable<String>> two = size -> dna(2, size);
    IntFunction<Iterable<String>> genomes = MinuteBenchmark::genomes;
    String pair = "bases in each of two unrelated sequences";
    String genes = "genes in each of two genomes, a tenth duplicated";
    row(bench, "lcs" + ONE_ROW, new Scale(pair, 800_000, 2, two));
    row(bench, "motif --include GAATTC,GGATCC,AAGCTT" + ONE_ROW, new Scale(pair, 400_000, 2, two));
    row(bench, "motif --exclude CG" + ONE_ROW, new Scale(pair, 30_000, 2, two));
    row(
        bench,
        "repetition-free --notation tokens" + ONE_ROW,
        new Scale(genes, 100_000, 2, genomes));
    row(
        bench,
        "bounded --notation tokens --max-each 2" + ONE_ROW,
        new Scale(genes, 100_000, 2, genomes));
    row(
        bench,
        "gene-order" + ONE_ROW,
        new Scale(
            "single-copy genes in each of two genomes, " + INVERSIONS + " inversions apart",
            200_000,
            1.5,
            MinuteBenchmark::inverted));
    row(
        bench,
        "run-length --notation runs" + ONE_ROW,
        new Scale("long runs in each of two unrelated tracks", 15_000, 2, MinuteBenchmark::runs));
    row(
        bench,
        "family" + ONE_ROW,
        new Scale("bases in each of three unrelated sequences", 1500, 3, size -> dna(3, size)));
    row(bench, "align" + ONE_ROW, new Scale(pair, 30_000, 2, two));
    row(bench, "repeats" + ONE_ROW, new Scale("bases", 6000, 2.1, one));
    row(bench, "power --copies 2" + ONE_ROW, new Scale("bases", 80_000, 2, one));
    row(bench, "power --copies 3" + ONE_ROW, new Scale("bases", 1400, 3.5, one));
    row(bench, "letter-repeats --length-only" + ONE_ROW, new Scale("bases", 50_000_000, 1, one));
    row(bench, "tandem" + ONE_ROW, new Scale("bases", 50_000_000, 1, one));
    row(bench, "find --include GAATTC" + ONE_ROW, new Scale("bases", 100_000_000, 1, one));
    IntFunction<Iterable<String>> reads = count -> dna(count, 250);
    row(bench, "read", new Scale("records of 250 bases", 2_000_000, 1, reads));
    row(bench, "write --format fasta", new Scale("records of 250 bases", 2_000_000, 1, reads));
  }

  private static void row(Bench bench, String command, Scale scale) {
    bench.longRow("`" + command.replace(ONE_ROW, "") + "`", () -> search(bench, command, scale));
  }

  private static Figure search(Bench bench, String command, Scale scale) {
    bench.endComparison("it searches for a size");
    String reached = "none";
    int solved = 0;
    int failed = Integer.MAX_VALUE;
    for (int run = 0, size = scale.start; run < MOST_RUNS && size > solved; run++) {
      var timed =
          bench.program(HEAP_MEGABYTES, scale.input.apply(size), command.split(" ")).statuses();
      double next;
      if (!timed.result().isEmpty() && FINISHED.containsAll(timed.result().keySet())) {
        solved = timed.seconds() < MINUTE ? size : solved;
        reached =
            String.format(
                Locale.ROOT, "%,d %s in %s", size, scale.unit, Figure.time(timed.seconds()));
        if (timed.seconds() * NEAR > MINUTE && timed.seconds() < MINUTE * NEAR) {
          return Figure.of(reached);
        }
        next = size * Math.pow(MINUTE / timed.seconds(), 1 / scale.exponent);
      } else {
        failed = size;
        next = solved == 0 ? size / 2.0 : size;
      }
      next = Math.min(next, LONGEST_SEQUENCE);
      size = rounded(next < failed ? next : Math.sqrt((double) solved * failed));
    }
    return Figure.of(
        failed == Integer.MAX_VALUE
            ? reached
            : String.format(Locale.ROOT, "%s; %,d reached a limit", reached, failed));
  }

  /** Keeps two digits. */
  private static int rounded(double size) {
    double unit = Math.pow(10, Math.floor(Math.log10(size)) - 1);
    return (int) (Math.rint(size / unit) * unit);
  }

  /** Returns FASTA in pieces, since it may be larger than this heap. */
  private static Iterable<String> dna(int records, int length) {
    int pieces = (length - 1) / PIECE + 1;
    return () ->
        IntStream.range(0, records * pieces)
            .mapToObj(
                k ->
                    (k % pieces == 0 ? ">s" + k + "\n" : "")
                        + Data.randomDna(Math.min(PIECE, length - k % pieces * PIECE), k)
                        + "\n")
            .iterator();
  }

  private static Iterable<String> genomes(int genes) {
    return table(
        BoundedBenchmark.relatedGenomes(genes).stream()
            .map(genome -> IntStream.of(genome).mapToObj(gene -> "g" + gene)));
  }

  private static Iterable<String> inverted(int genes) {
    Random random = new Random(1);
    int[] order = IntStream.rangeClosed(1, genes).toArray();
    for (int inversion = 0; inversion < INVERSIONS; inversion++) {
      int[] ends = random.ints(2, 0, genes).sorted().toArray();
      for (int left = ends[0], right = ends[1]; left <= right; left++, right--) {
        int gene = order[left];
        order[left] = -order[right];
        order[right] = -gene;
      }
    }
    return table(
        Stream.of(IntStream.rangeClosed(1, genes), IntStream.of(order))
            .map(genome -> genome.mapToObj(gene -> (gene < 0 ? "-g" : "g") + Math.abs(gene))));
  }

  private static Iterable<String> runs(int count) {
    Random random = new Random(1);
    return table(
        Stream.generate(
                () ->
                    Stream.generate(
                            () ->
                                "ACGT".charAt(random.nextInt(4)) + "^" + random.nextInt(1, 100_000))
                        .limit(count))
            .limit(2));
  }

  private static Iterable<String> table(Stream<Stream<String>> sequences) {
    List<String> cells = sequences.map(words -> words.collect(Collectors.joining(" "))).toList();
    return List.of("id,sequence\na," + cells.get(0) + "\nb," + cells.get(1) + "\n");
  }
}
