package org.subseq.benchmark.suites;

import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.runlength.RunLengthLcs;
import org.subseq.solver.runlength.RunLengthLcs.Method;
import org.subseq.solver.runlength.Runs;

/** Run-Length LCS as its runs grow longer or more, and against methods that ignore runs. */
public final class RunLengthBenchmark implements Suite {
  private static final String HEART_BEATS = "data/runs/sax-ecg/ecg-2k.fasta";
  private static final String MARKS = "data/runs/chromatin/chr11-marks.fasta";
  private static final String STATES = "data/runs/chromatin/chr11-4mark-states.fasta";
  private static final String BEAT = "CCCCBBBBCCCC";

  /** Longer than any run of C in the heart beats, so it must span several. */
  private static final String ONE_RUN = "C".repeat(60);

  @Override
  public void declare(Bench bench) {
    String longer = "Heart beats, runs 10,000,000 / 1,000 times as long: auto, ";
    bench.row(longer + "a motif of three runs", () -> longerRuns(bench, BEAT));
    bench.row(longer + "a motif of one run", () -> longerRuns(bench, ONE_RUN));
    bench.row("Heart beats stretched 10 times: quadratic tables / table", () -> table(bench));
    bench.row("Length of two chromatin tracks of chr11: RapidFuzz / Subseq", () -> marks(bench));
    bench.row(
        "Solution of two chromatin tracks of chr11, with a motif: heap",
        () -> heap(bench, 2048, MARKS, "M^200 U^3 M^200"));
    bench.row(
        "Solution of two five-state tracks of chr11 (60,000 runs), with a motif: heap",
        () -> heap(bench, 256, STATES, "E^2 P^5 E^2"));
    bench.row("Solution of heart beats as they are: edges / auto", () -> shortRuns(bench));
    bench.row("Solution of unrelated long runs: 10,000 runs / 1,000", () -> moreRuns(bench));
  }

  private static Figure longerRuns(Bench bench, String motif) {
    List<String> beats = bench.data().fasta(HEART_BEATS);
    double[] seconds = new double[2];
    for (int size = 0; size < 2; size++) {
      long factor = size == 0 ? 1_000 : 10_000_000;
      // The random part leaves the counts no common divisor, which would make them easy.
      Random random = new Random(1);
      LongSupplier extra = () -> (long) (random.nextDouble() * (double) factor);
      List<Runs> tracks = beats.stream().map(beat -> stretched(beat, factor, extra)).toList();
      seconds[size] =
          neighbours(bench, tracks, stretched(motif, factor, extra), Method.AUTO).seconds();
    }
    return Figure.atMost(2, seconds[1], seconds[0]);
  }

  private static Figure table(Bench bench) {
    List<String> texts =
        List.of(
            tenfold(bench.data().fasta(HEART_BEATS).get(0)),
            tenfold(bench.data().fasta(HEART_BEATS).get(1)),
            tenfold(BEAT));
    List<int[]> symbols = texts.stream().map(Data::letters).toList();
    List<Runs> runs = symbols.stream().map(Runs::of).toList();
    Timed<Long> ours = neighbours(bench, runs.subList(0, 2), runs.get(2), Method.TABLE);
    Timed<Long> plain =
        bench.warmPeer(
            () -> QuadraticTables.length(symbols.get(0), symbols.get(1), symbols.get(2)));
    Bench.agree(plain.result(), ours.result());
    return Figure.atLeast(10, plain.seconds(), ours.seconds());
  }

  private static Figure marks(Bench bench) {
    List<String> tracks = bench.data().fasta(MARKS);
    int[] first = Data.letters(tracks.get(0));
    int[] second = Data.letters(tracks.get(1));
    Timed<Long> ours =
        bench.warm(
            () ->
                RunLengthLcs.length(
                        Runs.of(first),
                        Runs.of(second),
                        Runs.EMPTY,
                        Method.AUTO,
                        Budget.unlimited())
                    .length()
                    .orElseThrow());
    Timed<Long> peer = bench.rapidFuzz().length(tracks.get(0), tracks.get(1));
    Bench.agree(peer.result(), ours.result());
    return Figure.atLeast(5, peer.seconds(), ours.seconds());
  }

  private static Figure heap(Bench bench, int megabytes, String file, String motif) {
    String fasta = Data.asFasta(bench.data().fasta(file));
    return bench.program(megabytes, fasta, "run-length", "--include", motif).allAre("optimal");
  }

  private static Figure shortRuns(Bench bench) {
    List<Runs> beats =
        bench.data().fasta(HEART_BEATS).stream().map(Data::letters).map(Runs::of).toList();
    Runs motif = Runs.of(Data.letters(BEAT));
    Timed<Long> edges = neighbours(bench, beats, motif, Method.EDGES);
    Timed<Long> auto = neighbours(bench, beats, motif, Method.AUTO);
    Bench.agree(edges.result(), auto.result());
    return Figure.atLeast(1, edges.seconds(), auto.seconds());
  }

  private static Figure moreRuns(Bench bench) {
    Random random = new Random(2);
    List<Runs> few = List.of(randomRuns(1_000, random), randomRuns(1_000, random));
    List<Runs> many = List.of(randomRuns(10_000, random), randomRuns(10_000, random));
    return Figure.of(
        Figure.ratio(
            neighbours(bench, many, Runs.EMPTY, Method.AUTO).seconds(),
            neighbours(bench, few, Runs.EMPTY, Method.AUTO).seconds()));
  }

  /** Solves each sequence with the next, and returns the sum of the solutions' lengths. */
  private static Timed<Long> neighbours(Bench bench, List<Runs> tracks, Runs motif, Method method) {
    return bench.warm(
        () ->
            IntStream.range(1, tracks.size())
                .mapToObj(
                    next ->
                        RunLengthLcs.solve(
                            tracks.get(next - 1),
                            tracks.get(next),
                            motif,
                            method,
                            Budget.unlimited()))
                .mapToLong(solution -> solution.positions().get(0).count())
                .sum());
  }

  private static Runs stretched(String text, long factor, LongSupplier extra) {
    Runs runs = Runs.of(Data.letters(text));
    Runs.Builder stretched = new Runs.Builder();
    for (int run = 0; run < runs.runs(); run++) {
      stretched.add(runs.symbol(run), runs.count(run) * factor + extra.getAsLong());
    }
    return stretched.build();
  }

  private static String tenfold(String text) {
    return text.replaceAll("[A-Z]", "$0".repeat(10));
  }

  /** Runs of four symbols, each up to a billion long. */
  static Runs randomRuns(int count, Random random) {
    Runs.Builder runs = new Runs.Builder();
    for (int run = 0, symbol = 0; run < count; run++) {
      symbol = (symbol + 1 + random.nextInt(3)) % 4;
      runs.add(symbol, 1L + random.nextInt(1_000_000_000));
    }
    return runs.build();
  }
}
