package org.subseq.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BenchTest {
  private final Data data = new Data(Path.of("."));

  @Test
  void findsEverySuiteByItsFileAndGivesItsRowsUniqueNames() {
    Bench bench = new Bench(data, "", true, new BestTime());
    assertThat(Suite.names()).contains("lcs", "run-length");
    for (String suite : Suite.names()) {
      assertThat(bench.rowsOf(suite))
          .extracting(Bench.Row::name)
          .isNotEmpty()
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void samplesTheSamePairsEachTimeFromTheWholeFile() {
    List<List<Integer>> pairs = Data.pairs(IntStream.range(0, 100).boxed().toList());
    List<List<Integer>> sample = Data.sample(pairs, 100);
    assertThat(pairs).hasSize(4950);
    assertThat(sample).hasSize(100).doesNotHaveDuplicates().isEqualTo(Data.sample(pairs, 100));
    assertThat(sample.stream().flatMap(List::stream).distinct()).hasSizeGreaterThan(75);
    assertThat(sample).filteredOn(pair -> pair.contains(0)).hasSizeLessThan(10);
  }

  @Test
  void readsFastaInUpperCase() {
    assertThat(data.fasta(Data.MITOCHONDRIA))
        .allMatch(genome -> genome.matches("[ACGT]+"))
        .extracting(String::length)
        .containsExactly(16_569, 16_499);
  }

  @Test
  void givesAGeneOneSymbolOnEitherStrand() {
    List<int[]> genomes = Data.names(List.of("thrA -thrB 7", "THRB 7 -thrA"));
    int[] first = genomes.get(0);
    assertThat(first).doesNotHaveDuplicates();
    assertThat(genomes.get(1)).containsExactly(first[1], first[2], first[0]);
  }
}
