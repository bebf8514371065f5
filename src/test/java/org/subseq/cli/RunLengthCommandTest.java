package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunLengthCommandTest {
  private static Invocation run(String table, String... options) {
    Stream<String> fixed = Stream.of("run-length", "--first", "a", "--second", "b", "-");
    return Invocation.of(
        table, Stream.concat(fixed, Arrays.stream(options)).toArray(String[]::new));
  }

  private static Map<String, String> pair(String first, String second, String... options) {
    return run("a,b\n" + first + "," + second + "\n", options).onlyRow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "bit-parallel", "table"})
  void everyMethodWritesRunsAndRanges(String method) {
    assertThat(pair("HHHHCCEEEH", "CHHCEEEEE", "--include", "H^2 C^1", "--method", method))
        .containsEntry("Solution", "H^2 C^1 E^3")
        .containsEntry("Length", "6")
        .containsEntry("Status", "optimal")
        .containsEntry("Positions 1", "3..5,7..9")
        .containsEntry("Positions 2", "2..7")
        .containsEntry("Method", method);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A^120 C^30 G^1", "A120C30G", "120A30C1G", "A^100 A^20 -^7 C^30 G"})
  void readsEveryStyleOfRuns(String text) {
    assertThat(pair(text, "A^500 G^2 C^20 G^2", "--notation", "runs", "--include", "CG"))
        .containsEntry("Solution", "A^120 C^20 G^1")
        .containsEntry("Positions 2", "1..120,503..523");
  }

  @Test
  void solvesPastTwoBillionWithAMotifThatSpansRuns() {
    assertThat(
            pair(
                "A^3000000000 B^4000000000 A^3000000000 C^5",
                "A^2000000000 B^4000000000 A^4000000000 C^9",
                "--notation=runs",
                "--include=A^5000000000"))
        .containsEntry("Solution", "A^6000000000 C^5")
        .containsEntry("Length", "6000000005")
        .containsEntry("Positions 1", "1..3000000000,7000000001..10000000005")
        .containsEntry("Positions 2", "1..2000000000,6000000001..10000000005");
  }

  @Test
  void digitsAreSymbolsWithACaretAndAsLetters() {
    assertThat(pair("1^40 H^22 2^3", "1^4 H^30 1^2", "--notation=runs", "--include=1^2 H^1"))
        .containsEntry("Solution", "1^4 H^22");
    assertThat(pair("111HH22", "11H222", "--include=1H")).containsEntry("Solution", "1^2 H^1 2^2");
  }

  @Test
  void keepsTheFirstSequencesSpellingAndTheReadingRules() {
    assertThat(pair("aaAAUUNN", "AAAATTNN", "--same=U=T", "--never-match=N", "--include=a^3 t"))
        .containsEntry("Solution", "a^2 A^2 U^2");
  }

  @Test
  void namesTakeCountsInTheMotifAndTheSolution() {
    assertThat(
            pair(
                "Quies Quies Enh TssA TssA Quies",
                "Quies Enh Enh TssA Quies Quies",
                "--notation=tokens",
                "--include=quies^3"))
        .containsEntry("Solution", "Quies^3");
  }

  @Test
  void triesTheOtherStrandWithoutExpanding() {
    assertThat(
            pair("A^4000000000 C^3", "A^1 G^3 T^5000000000", "--notation=runs", "--both-strands"))
        .containsEntry("Solution", "A^4000000000 C^3")
        .containsEntry("Orientation", "reverse");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A^3 C^0|at character 5 (\"C^0\"), a count must be at least 1",
        "A^3 ^4|at character 5 (\"^4\"), the symbol before ^ is missing",
        "A3 4|at character 4 (\"4\"), this count has no symbol",
        "A^3 C4|at character 5 (\"C4\"), notations are mixed",
        "C^2 A^99999999999999999999|at character 5 (\"A^9999999999...\"), the count is too large",
        "A^1000000000000000000 C^1|at character 23 (\"C^1\"), the count is too large"
      })
  void aBadRunSpoilsItsOwnRowOnly(String text, String note) {
    Invocation result = run("a,b\nA^2," + text + "\nA^2,A^3\n,A^1\n", "--notation=runs");
    assertThat(result.column("Status")).containsExactly("invalid", "optimal", "missing");
    assertThat(result.column("Note").get(0)).startsWith("The second sequence").contains(note);
  }

  @Test
  void anInfeasibleRowNamesTheMotifAndTheSequence() {
    assertThat(pair("HHHC", "HHCH", "--include=H^3 C^1"))
        .containsEntry("Status", "infeasible")
        .containsEntry("Length", "")
        .containsEntry("Note", "H^3 C^1 is not a subsequence of the second sequence");
  }

  @Test
  void nothingSharedIsASolution() {
    assertThat(pair("HH", "CC")).containsEntry("Solution", "").containsEntry("Length", "0");
  }

  @Test
  void eachRowMayHaveItsOwnMotif() {
    Invocation result =
        run(
            "a,b,m\nHCCCH,HCCCH,H^2\nHCCCH,HCCCH,\nHCCCH,HCCCH,H^0\n",
            "--motifs-column=m",
            "--length-only");
    assertThat(result.column("Length")).containsExactly("2", "5", "");
    assertThat(result.column("Note").get(2)).startsWith("The motif H^0 cannot be read: at char");
  }

  @Test
  void twoRowsOfAPairMustAgreeOnTheMotif() {
    Invocation result =
        Invocation.of(
            "sequence,m\nHHC,HH\nHHC,H^2\nHHC,C\n",
            "run-length",
            "--all-pairs",
            "--motifs-column=m",
            "-");
    assertThat(result.column("Status")).containsExactly("optimal", "invalid", "invalid");
    assertThat(result.column("Note").get(1)).endsWith("this pair has both HH and C");
  }

  @Test
  void takesOneMotifFromAFile(@TempDir Path folder) throws IOException {
    Path one = Files.writeString(folder.resolve("one.csv"), "name,motif\nhelix,H^2\n");
    assertThat(pair("HCCCH", "HCCCH", "--motifs-file=" + one)).containsEntry("Solution", "H^2");
    Path two = Files.writeString(folder.resolve("two.csv"), "motif\nH^2\nC\n");
    assertThat(run("a,b\nH,H\n", "--motifs-file=" + two).refusal())
        .contains("row 2 of", "a second");
    Path excluded = Files.writeString(folder.resolve("not.csv"), "motif,kind\nH^2,exclude\n");
    assertThat(run("a,b\nH,H\n", "--motifs-file=" + excluded).refusal())
        .endsWith("has the kind exclude");
    Path none = Files.writeString(folder.resolve("none.csv"), "motif\n");
    assertThat(run("a,b\nH,H\n", "--motifs-file=" + none).err()).contains("so none was used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--include=H|--include=C|takes one --include, not 2",
        "--include=H|--motifs-column=a|one is typed in and one comes from the column a",
        "--include=H^0|--length-only|The motif H^0 cannot be read: at character 1",
        "--include=..|--length-only|only characters that are skipped",
        "--include=HN|--never-match=N|a symbol that is set to never match",
        "--include=Enh^0|--notation=tokens|a count must be at least 1",
        "--include=Enh ^2|--notation=tokens|at \"^2\", a run is a name, ^ and a count",
        "--include=Enh^99999999999999999999|--notation=tokens|the count is too large"
      })
  void refusesAMotifThatNoRowCouldUse(String one, String other, String message) {
    assertThat(run("a,b\nH,H\n", one, other).refusal()).contains(message);
  }
}
