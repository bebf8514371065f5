package org.subseq.benchmark.suites;

import static org.subseq.benchmark.Data.motifs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.benchmark.Bench;
import org.subseq.benchmark.Data;
import org.subseq.solver.motif.MotifConstraints;

/** The inputs of the {@link MotifBenchmark}. */
record MotifCases(Data data) {

  /** Two sequences with their motifs. */
  @SuppressWarnings("ArrayRecordComponent") // Only carries two arrays to a solver.
  record Pair(int[] first, int[] second, MotifConstraints constraints) {}

  /** Returns all pairs of a file's sequences. */
  List<Pair> all(String file, MotifConstraints constraints) {
    return with(constraints, Data.pairs(data.fasta(file)));
  }

  /** Returns a random sample of them. */
  List<Pair> sample(String file, int count, MotifConstraints constraints) {
    return with(constraints, Data.sample(Data.pairs(data.fasta(file)), count));
  }

  /** Returns the first two genomes of a file, which the manual names. */
  List<Pair> firstTwo(String file, MotifConstraints constraints) {
    return with(constraints, List.of(data.fasta(file).subList(0, 2)));
  }

  private static List<Pair> with(MotifConstraints constraints, List<List<String>> pairs) {
    return pairs.stream()
        .map(pair -> new Pair(Data.letters(pair.get(0)), Data.letters(pair.get(1)), constraints))
        .toList();
  }

  /** Returns a public set of pairs, each with its own included subsequences. */
  List<Pair> published(String name) {
    String file = "benchmarks/subsequence-motifs/" + name;
    List<String> first = data.column(file, "a");
    List<String> second = data.column(file, "b");
    List<String> motifs = data.column(file, "motifs");
    return IntStream.range(0, first.size())
        .mapToObj(
            k ->
                new Pair(
                    Data.letters(first.get(k)),
                    Data.letters(second.get(k)),
                    MotifConstraints.NONE.includeSubsequence(motifs(motifs.get(k)))))
        .toList();
  }

  /** Returns substrings that follow each other in both sequences, taken greedily from the left. */
  static List<String> sharedInOrder(String first, String second, int count, int length) {
    List<String> shared = new ArrayList<>();
    for (int i = 0, j = 0; i + length <= first.length() && shared.size() < count; ) {
      String motif = first.substring(i, i + length);
      int found = second.indexOf(motif, j);
      if (found >= 0 && Math.abs(found - i) < 100 && !shared.contains(motif)) {
        shared.add(motif);
        i += length;
        j = found + length;
      } else {
        i++;
      }
    }
    Bench.agree(shared.size(), count);
    return shared;
  }
}
