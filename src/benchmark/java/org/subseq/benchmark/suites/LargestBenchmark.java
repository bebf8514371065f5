package org.subseq.benchmark.suites;

import java.util.List;
import java.util.function.Function;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Suite;

/**
 * The largest real input at hand for each command, with the default time limit and KNIME's heap.
 */
public final class LargestBenchmark implements Suite {
  private static final String STATES = "data/runs/chromatin/chr11-4mark-states.fasta";
  private static final String YEASTS = "data/gene-orders/yeast-ygob/yeast-ygob.csv";
  private static final int HEAP_MEGABYTES = 2048;

  @Override
  public void declare(Bench bench) {
    Function<Data, List<String>> states = data -> data.fasta(STATES);
    Function<Data, List<String>> yeasts = data -> data.column(YEASTS, "genes").subList(0, 2);
    Function<Data, List<String>> chloroplasts = data -> data.fasta(Data.CHLOROPLASTS).subList(0, 2);
    row(bench, "two chromatin tracks of 672,261 states", states, "lcs");
    row(bench, "the same tracks", states, "motif --include QQQEEEQQQ");
    longRow(bench, "two chloroplasts of 155 kb", chloroplasts, "motif --exclude CG");
    row(bench, "two yeast genomes of 6,000 genes", yeasts, "repetition-free --genes");
    row(
        bench,
        "two *E. coli* genomes of 5,000 genes",
        data ->
            data.column("data/gene-orders/escherichia-coli/escherichia-coli.csv", "genes")
                .subList(2, 4),
        "bounded --genes --max-each 2");
    row(bench, "the two chromatin tracks", states, "run-length --include QQQEEEQQQ");
    longRow(
        bench,
        "the human mitochondrion, 16.6 kb",
        data -> data.fasta(Data.MITOCHONDRIA).subList(0, 1),
        "repeats");
    longRow(
        bench,
        "a chloroplast of 154 kb",
        chloroplasts.andThen(both -> both.subList(0, 1)),
        "power --copies 2");
    row(
        bench,
        "a random 16S gene of 1.5 kb",
        data -> Data.sample(data.fasta(Data.RIBOSOMAL), 1),
        "power --copies 3");
    row(
        bench,
        "a chromatin track of 672,261 states",
        states.andThen(both -> both.subList(0, 1)),
        "letter-repeats");
    row(
        bench,
        "three random 16S genes",
        data -> Data.sample(data.fasta(Data.RIBOSOMAL), 3),
        "family");
  }

  private static void row(
      Bench bench, String what, Function<Data, List<String>> input, String command) {
    bench.row("`" + command + "`: " + what, () -> run(bench, input, command));
  }

  private static void longRow(
      Bench bench, String what, Function<Data, List<String>> input, String command) {
    bench.longRow("`" + command + "`: " + what, () -> run(bench, input, command));
  }

  private static Figure run(Bench bench, Function<Data, List<String>> input, String command) {
    String fasta = Data.asFasta(input.apply(bench.data()));
    return bench.program(HEAP_MEGABYTES, fasta, command.split(" ")).allAre("optimal");
  }
}
