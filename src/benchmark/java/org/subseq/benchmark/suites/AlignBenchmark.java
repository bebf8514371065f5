package org.subseq.benchmark.suites;

import static org.subseq.solver.align.AlignmentMode.GLOBAL;
import static org.subseq.solver.align.AlignmentMode.LOCAL;

import java.util.List;
import java.util.stream.Stream;
import org.subseq.benchmark.AlignmentPeers;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Bench.Timed;
import org.subseq.benchmark.Data;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.Program;
import org.subseq.benchmark.Suite;
import org.subseq.solver.Budget;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.Aligner;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment;
import org.subseq.solver.motif.MotifPattern;

/** Scored alignment against parasail and EMBOSS stretcher, and what motifs and confidence cost. */
public final class AlignBenchmark implements Suite {
  private static final List<String> PROTEIN_SETS =
      List.of(
          "globins45",
          "homeodomains",
          "kinase-domains",
          "opsins-7tm",
          "ploop-gtpases-eftu",
          "ploop-nifh",
          "reverse-transcriptases",
          "rnase-a",
          "yeast-kinases",
          "yeast-rna-helicases");

  @Override
  public void declare(Bench bench) {
    bench.row(
        "Global scores of all pairs of 500 proteins: parasail / Subseq",
        () -> parasail(bench, GLOBAL, false));
    bench.row(
        "Global alignments of all pairs of 500 proteins: parasail / Subseq",
        () -> parasail(bench, GLOBAL, true));
    bench.row(
        "Local scores of all pairs of 500 proteins: parasail / Subseq",
        () -> parasail(bench, LOCAL, false));
    bench.row(
        "Local alignments of all pairs of 500 proteins: parasail / Subseq",
        () -> parasail(bench, LOCAL, true));
    bench.longRow(
        "Alignment of the two Magnolia chloroplasts: stretcher / Subseq", () -> stretcher(bench));
    bench.row(
        "Alignment of the two Magnolia chloroplasts: heap",
        () -> program(bench, chloroplasts(bench).subList(2, 4)).allAre("optimal"));
    bench.row(
        "Alignment of the chloroplasts of Arabidopsis and tobacco: heap",
        () -> program(bench, chloroplasts(bench).subList(0, 2)).allAre("optimal"));
    bench.row("All pairs of 38 kinase domains: one at a time / together", () -> lonePairs(bench));
    bench.row(
        "All pairs of 38 kinase domains, one at a time: with HxD and DxG / without",
        () -> motifs(bench));
    bench.row(
        "All pairs of 38 kinase domains, one at a time: accuracy / score", () -> accuracy(bench));
  }

  private static Figure parasail(Bench bench, AlignmentMode mode, boolean traced) {
    List<String> proteins =
        Data.sample(
            PROTEIN_SETS.stream()
                .flatMap(
                    set ->
                        bench.data().fasta("data/proteins/" + set + "/" + set + ".fasta").stream())
                // parasail scores J, O and U as stops.
                .map(protein -> protein.replaceAll("[JOU]", "X").replaceAll("[^A-Z]", ""))
                .toList(),
            500);
    List<int[]> symbols = proteins.stream().map(Data::letters).toList();
    Timed<Long> ours =
        together(bench, Aligner.of(Scoring.PROTEINS).withMode(mode), symbols, traced);
    String job = (mode == LOCAL ? "sw" : "nw") + (traced ? "_trace" : "");
    AlignmentPeers.Run peer = bench.alignmentPeers().parasail(job, proteins);
    Bench.agree(peer.score(), ours.result());
    String measured = Figure.ratio(peer.seconds(), ours.seconds()) + ", `" + peer.name() + "`";
    return mode == LOCAL
        ? Figure.of(measured)
        : Figure.of(measured, "at least 1×", peer.seconds() >= ours.seconds());
  }

  private static Figure stretcher(Bench bench) {
    List<String> pair = chloroplasts(bench).subList(2, 4);
    List<int[]> symbols = pair.stream().map(Data::letters).toList();
    Timed<Long> ours = oneAtATime(bench, Aligner.of(Scoring.NUCLEOTIDES), symbols);
    AlignmentPeers.Run peer = bench.alignmentPeers().stretcher(pair);
    Bench.agree(peer.score(), ours.result());
    return Figure.atLeast(20, peer.seconds(), ours.seconds());
  }

  private static Figure motifs(Bench bench) {
    List<MotifPattern> motifs = Stream.of("H-x-D", "D-x-G").map(MotifPattern::parse).toList();
    return overPlain(bench, Aligner.of(Scoring.PROTEINS).withMotifs(motifs, false));
  }

  private static Figure accuracy(Bench bench) {
    return overPlain(bench, Aligner.of(Scoring.PROTEINS).withAim(AlignmentAim.ACCURACY));
  }

  private static Figure overPlain(Bench bench, Aligner aligner) {
    List<int[]> kinases = bench.data().fasta(Data.KINASES).stream().map(Data::letters).toList();
    double plain = oneAtATime(bench, Aligner.of(Scoring.PROTEINS), kinases).seconds();
    return Figure.of(Figure.ratio(oneAtATime(bench, aligner, kinases).seconds(), plain));
  }

  private static Figure lonePairs(Bench bench) {
    List<int[]> kinases = bench.data().fasta(Data.KINASES).stream().map(Data::letters).toList();
    Aligner aligner = Aligner.of(Scoring.PROTEINS);
    double together = together(bench, aligner, kinases, true).seconds();
    return Figure.of(Figure.ratio(oneAtATime(bench, aligner, kinases).seconds(), together));
  }

  private static Timed<Long> together(
      Bench bench, Aligner aligner, List<int[]> sequences, boolean traced) {
    return bench.warm(
        () -> {
          long sum = 0;
          for (int i = 0; i < sequences.size(); i++) {
            List<int[]> later = sequences.subList(i + 1, sequences.size());
            sum +=
                sum(
                    traced
                        ? aligner.align(sequences.get(i), later, Budget.unlimited())
                        : aligner.score(sequences.get(i), later, Budget.unlimited()));
          }
          return sum;
        });
  }

  private static Timed<Long> oneAtATime(Bench bench, Aligner aligner, List<int[]> sequences) {
    List<List<int[]>> pairs = Data.pairs(sequences);
    return bench.warm(
        () ->
            sum(
                pairs.stream()
                    .map(two -> aligner.align(two.get(0), two.get(1), Budget.unlimited()))
                    .toList()));
  }

  private static long sum(List<PairwiseAlignment> alignments) {
    return alignments.stream().mapToLong(alignment -> alignment.score().orElse(0)).sum();
  }

  private static List<String> chloroplasts(Bench bench) {
    return bench.data().fasta(Data.CHLOROPLASTS);
  }

  private static Program.Run program(Bench bench, List<String> pair) {
    return bench.program(256, Data.asFasta(pair), "align", "--threads", "1");
  }
}
