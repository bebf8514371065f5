package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatCommandsTest {
  private static final String TRACT = "GATC".repeat(2) + "CAG".repeat(12);

  private static Invocation run(String sequence, String command) {
    return Invocation.of(">s\n" + sequence + "\n", (command + " -").split(" ", -1));
  }

  @Test
  void repeatsGivesBlocksAndCoverage() {
    assertThat(run("TTCAGxCAGTT-y", "repeats").onlyRow())
        .containsEntry("Solution", "TTCAGCAGTT")
        .containsEntry("Blocks", "(T)^2 (CAG)^2 (T)^2")
        .containsEntry("Positions", "1..5,7..11")
        .containsEntry("Coverage", Double.toString(10.0 / 12))
        .containsEntry("Status", "optimal")
        .containsEntry("Method", "search");
  }

  @Test
  void theReportQuotesTheHelpAsItIsPrinted(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    Invocation.of(">s\nACAC\n", "repeats", "--report", report.toString(), "-").rows();
    assertThat(Files.readString(report).contains("about 82% coverage")).isTrue();
  }

  @Test
  void theSecondTableHasARowForEachBlock(@TempDir Path folder) throws IOException {
    Path details = folder.resolve("blocks.csv");
    Invocation.of(">s\nTTCAGCxAGyCAG\n", "repeats", "--details", details.toString(), "-").rows();
    assertThat(Invocation.parse(Files.readString(details)))
        .hasSize(2)
        .last()
        .satisfies(
            row ->
                assertThat(row)
                    .containsValue("s")
                    .containsEntry("Block", "2")
                    .containsEntry("Unit", "CAG")
                    .containsEntry("Unit length", "3")
                    .containsEntry("Copies", "3")
                    .containsEntry("Start", "3")
                    .containsEntry("End", "13")
                    .containsEntry("Skipped", "2")
                    .containsEntry("Copy positions", "3..5; 6,8..9; 11..13"));
  }

  @Test
  void geneOrdersAreDecomposedAndNamedInNotes() {
    String genes = "sequence\nrbcL atpB psbA -rbcL atpB\n";
    assertThat(Invocation.of(genes, "repeats", "--notation", "tokens", "-").column("Blocks"))
        .containsExactly("(rbcL atpB)^2");
    Map<String, String> row =
        Invocation.of(genes, "repeats", "--notation", "tokens", "--all-symbols", "-").onlyRow();
    assertThat(row).containsEntry("Status", "infeasible").containsEntry("Blocks", "");
    assertThat(row.get("Note")).containsIgnoringCase("psbA occurs only once");
  }

  @Test
  void aSymbolThatNeverMatchesIsNeitherRepeatedNorDemanded() {
    assertThat(run("ANNA", "repeats --all-symbols --never-match N").column("Blocks"))
        .containsExactly("(A)^2");
  }

  @Test
  void powerAndLetterRepeatsGiveShortestUnits() {
    assertThat(run("CACACACAT", "power").column("Blocks")).containsExactly("(CA)^4");
    assertThat(run("CACACACAT", "power --copies 3").column("Blocks")).containsExactly("(CA)^3");
    assertThat(run("AAGATCTT", "letter-repeats --method auto").column("Blocks"))
        .containsExactly("(A)^3 (T)^3");
  }

  @Test
  void anEmptySequenceHasTheEmptySolution() {
    for (String command :
        "repeats,repeats --all-symbols,power --copies 3,letter-repeats".split(",", -1)) {
      assertThat(run("", command).onlyRow())
          .containsEntry("Length", "0")
          .containsEntry("Status", "optimal");
    }
  }

  @Test
  void lengthOnlyLeavesOutTheBlocks() {
    assertThat(run(TRACT, "repeats --length-only").onlyRow())
        .containsEntry("Length", "44")
        .doesNotContainKeys("Blocks", "Solution", "P-value");
  }

  @Test
  void shufflesTellATractFromChanceAndDependOnlyOnTheSeed() {
    Map<String, String> row = run(TRACT, "repeats --shuffles 19").onlyRow();
    assertThat(row).containsEntry("P-value", "0.05");
    assertThat(Double.parseDouble(row.get("Shuffled mean length"))).isCloseTo(36, within(2.0));
    assertThat(run("ACGT\n>s\n" + TRACT, "repeats --shuffles 19 --seed 1").rows().get(1))
        .isEqualTo(row);
    assertThat(run(TRACT, "repeats --shuffles 19 --seed 2").onlyRow()).isNotEqualTo(row);
    assertThat(run("AAAA", "power --shuffles 3").onlyRow().get("P-value")).matches("1(\\.0)?");
  }

  @Test
  void unfinishedShufflesLeaveTheirColumnsEmptyAndSayWhy() {
    Map<String, String> row = run("ACAC", "repeats --shuffles 1000000 --time-limit 0.1").onlyRow();
    assertThat(row).containsEntry("Status", "optimal").containsEntry("P-value", "");
    assertThat(row.get("Note")).contains("time limit", "of 1000000 shuffles");
  }

  @Test
  void wrongNumbersAreRefused() {
    assertThat(run("AA", "power --copies 4").refusal()).contains("2 (a square) or 3 (a cube)");
    assertThat(run("AA", "repeats --shuffles -1").refusal()).contains("from 0 to 1,000,000");
  }
}
