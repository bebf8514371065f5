package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that choose among pairs give what filtering the whole table gives. */
class PairOptionsTest {
  private static final String TABLE =
      "id,genus,sequence\na,Mus,ACGTACGT\nb,Mus,ACGTACGA\nc,Bos,TTGGTTAA\nd,Bos,\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lcs, Similarity, Similarity",
    "lcs --both-strands --circular, Similarity, Similarity",
    "lcs --notation tokens --method sparse, Similarity, Similarity",
    "motif --include AC --exclude GG, Similarity, Similarity",
    "bounded --max-each 3, Similarity, Similarity",
    "run-length --both-strands, Similarity, Similarity",
    "gene-order --notation tokens, Similarity, Similarity",
    "align, Score, Identity",
    "align --mode fit --both-strands, Score, Identity",
    "align --mode local --include A, Score, Identity"
  })
  void choicesEqualFilteringEveryPair(String command, String score, String similarity) {
    Random random = new Random(command.hashCode());
    for (int trial = 0; trial < 2; trial++) {
      String input = related(random, command.startsWith("gene-order") ? 6 : 80);
      List<Map<String, String>> all =
          run(input, command + " --both-orders").rows().stream()
              .filter(row -> !row.get(similarity).isEmpty())
              .toList();
      String least = all.get(random.nextInt(all.size())).get(similarity);
      List<Map<String, String>> close =
          all.stream().filter(row -> number(row, similarity) >= Double.parseDouble(least)).toList();
      String filter = command + " --both-orders --min-similarity " + least;
      assertThat(run(input, filter).rows()).isEqualTo(close);
      assertThat(run(input, filter + " --best 2").rows()).isEqualTo(best(close, score));
      assertThat(run(input, command + " --both-orders --best 2 --threads 1").rows())
          .isEqualTo(best(all, score));
    }
  }

  @Test
  void aPairCountsForBothItsRows() {
    Invocation run = run(TABLE, "lcs --best 1");
    assertThat(run.column("ID 1")).containsExactly("a", "b");
    assertThat(run.column("ID 2")).containsExactly("b", "c");
    assertThat(run.err()).contains("3 of 6 pairs had a missing");
  }

  @Test
  void keptColumnsFollowTheIds() {
    Invocation run = run(TABLE, "lcs --keep genus --length-only --best 1");
    assertThat(run.out().lines().toList().get(0)).startsWith("ID 1,ID 2,genus 1,genus 2,Length");
    assertThat(run.column("genus 2")).containsExactly("Mus", "Bos");
    assertThat(run("ID,sequence\nx,A\ny,A\n", "lcs --keep ID").out())
        .startsWith("ID 1,ID 2,ID 1 (#1),ID 2 (#1)");
  }

  @Test
  void bothOrdersAgainstASecondTableGiveReciprocalBestPartners() throws IOException {
    Path references =
        Files.writeString(
            folder.resolve("r.csv"), "id,sequence,host\nx,TTGGTTAT,cow\ny,ACGTACGA,mouse\n");
    Invocation run = run(TABLE, "lcs --best 1 --both-orders --keep host --against " + references);
    assertThat(run.column("ID 1")).containsExactly("a", "b", "c", "x", "y");
    assertThat(run.column("ID 2")).containsExactly("y", "y", "x", "c", "b");
    assertThat(run.column("host (second table)"))
        .containsExactly("mouse", "mouse", "cow", "cow", "mouse");
  }

  @Test
  void synonymsCountTowardsTheIdentity() {
    assertThat(
            run("id,sequence\nd,ACGTTTTT\nr,ACGUUUUU\n", "align --min-similarity 1")
                .column("Identity"))
        .containsExactly("1.0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcs", "repetition-free", "gene-order"})
  void shufflesTellKinFromChance(String command) {
    String genes =
        IntStream.range(0, 30).mapToObj(gene -> "g" + gene).collect(Collectors.joining(" "));
    Map<String, String> row =
        run(
                "id,genes\na," + genes + "\nb," + genes + "\n",
                command + " --notation tokens --shuffles 19")
            .onlyRow();
    assertThat(row).containsEntry("P-value", "0.05");
    assertThat(number(row, "Shuffled mean length")).isBetween(6.0, 14.0);
  }

  @Test
  void tracksAreShuffledByRuns() {
    String track = "A^1000000000000 C^1000000000000";
    Map<String, String> row =
        run(
                "a,b\n" + track + "," + track + "\n",
                "run-length --notation runs --first a --second b --shuffles 199")
            .onlyRow();
    assertThat(number(row, "P-value")).isBetween(0.4, 0.6);
    assertThat(number(row, "Shuffled mean length")).isBetween(1.4e12, 1.6e12);
  }

  @Test
  void aGenomesNamesAreListedThoughItsFirstPairIsLeftOut() throws IOException {
    Path names = folder.resolve("names.csv");
    run(
            "id,genes\na,COI ND1\nb,ND2 ND3\nc,ND2 ND3\n",
            "gene-order --min-similarity 0.9 --names " + names)
        .onlyRow();
    assertThat(Files.readString(names)).contains("a,COI,cox1");
  }

  @Test
  void wrongValuesAreRefused() {
    assertThat(run(TABLE, "lcs --min-similarity 97").refusal()).contains("0.97 for 97%");
    assertThat(run(TABLE, "lcs --best -1").refusal()).contains("--best must be at least 1");
    assertThat(run(TABLE, "lcs --keep genera").refusal()).contains("genera", "genus");
    assertThat(run(TABLE, "lcs --first genus --second sequence --best 1").refusal())
        .contains("--best is for pairs of rows");
  }

  private static List<Map<String, String>> best(List<Map<String, String>> rows, String score) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(row -> row.get("ID 1"), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            own ->
                own.stream()
                    .sorted(Comparator.comparingDouble(row -> -number(row, score)))
                    .limit(2))
        .toList();
  }

  /** Returns mutants of one sequence, with spaces so that they can be read as names too. */
  private static String related(Random random, int longest) {
    int[] ancestor = random.ints(5 + random.nextInt(longest), 0, 4).toArray();
    StringBuilder table = new StringBuilder("id,sequence\n");
    for (int row = 0; row < 8; row++) {
      table.append("s").append(row).append(",A C");
      double rate = random.nextDouble() / 2;
      for (int at = 0; at < ancestor.length; at++) {
        boolean changed = random.nextDouble() < rate;
        if (!changed || random.nextBoolean()) {
          table.append(' ').append("ACGT".charAt(changed ? random.nextInt(4) : ancestor[at]));
        }
      }
      table.append('\n');
    }
    return table.toString();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Invocation run(String input, String command) {
    return Invocation.of(input, (command + " -").split(" "));
  }
}
