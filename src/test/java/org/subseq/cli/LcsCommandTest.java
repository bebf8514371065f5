package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.operation.run.Progress;

/** The lcs command, and with it everything that the commands share. */
class LcsCommandTest {
  private static final String FASTA = ">x\nGATTACA\n>y\nGCATGCA\n>z\n";

  @TempDir Path folder;

  private static Invocation columns(String table, String options) {
    return Invocation.of(table, ("lcs --first a --second b - " + options).strip().split(" "));
  }

  @Test
  void writesTheInputsColumnsAndThenTheResult() {
    assertThat(columns("Length,a,b\n7,gaTTACA,GCATGCAA\n", "").out())
        .isEqualTo(
            """
            Length,a,b,Solution,Length (#1),Upper bound,Status,Positions 1,Positions 2,Similarity,Method,Note
            7,gaTTACA,GCATGCAA,gaTAA,5,5,optimal,"1..3,5,7","1,3..4,7..8",0.6666666666666666,bit-parallel,
            """);
  }

  @Test
  void aTimeLimitOfZeroIsNone() {
    Invocation run = columns("a,b\nGATTACA,GCATGCA\n", "--time-limit 0 --total-time-limit 0");
    assertThat(run.column("Status")).containsExactly("optimal");
  }

  @Test
  void fastaGivesAllPairsAndAnEmptyRecordHasLengthZero() {
    Invocation run = Invocation.of(FASTA, "lcs", "--length-only", "-");
    assertThat(run.out())
        .startsWith("ID 1,ID 2,Length,Upper bound,Status,Similarity,Method,Note\n");
    assertThat(run.column("ID 2")).containsExactly("y", "z", "z");
    assertThat(run.column("Length")).containsExactly("5", "0", "0");
  }

  @Test
  void comparesAgainstASecondTable() throws IOException {
    Path other = Files.writeString(folder.resolve("other.csv"), "name,dna\np,GAT\nq,CCC\n");
    Invocation run =
        Invocation.of(FASTA, "lcs", "--against", other.toString(), "--against-id", "name", "-");
    assertThat(run.column("ID 2")).containsExactly("p", "q", "p", "q", "p", "q");
    assertThat(run.column("Length")).containsExactly("3", "1", "3", "2", "0", "0");
  }

  @Test
  void badCellsAffectTheirOwnRowsWithOneWarning() {
    Invocation run = columns("id,a,b\np,A2,A3\nq,,A3\nr,A0,A3\n", "--notation runs");
    assertThat(run.column("Status")).containsExactly("optimal", "missing", "invalid");
    assertThat(run.column("Length")).containsExactly("2", "", "");
    assertThat(run.err().lines())
        .containsExactly(
            "subseq: warning: 2 of 3 rows had a missing or invalid value; the first is row 2 (q):"
                + " The first sequence is missing");
  }

  @Test
  void saysOnceThatCaseMergedSymbols() {
    assertThat(columns("a,b\nA,A\na,A\nc,C\n", "").err().lines())
        .containsExactly(
            "subseq: warning: Case is ignored, so a and A count as one symbol (first in row 2)");
  }

  @Test
  void bothStrandsReportPositionsAsGiven() {
    Invocation run = columns("a,b\nAAACCG,CGGTTTC\nAAACCG,AAACC\nAC,MEEP\n", "--both-strands");
    assertThat(run.column("Orientation")).containsExactly("reverse", "forward", "");
    assertThat(run.column("Positions 2")).containsExactly("1..6", "1..5", "");
    assertThat(run.column("Note").get(2)).contains("E at position 2 is no nucleotide");
  }

  @Test
  void theResultIsTheSameWithAnyNumberOfThreads() {
    String file = "examples/data/globins45.fasta";
    Invocation one = Invocation.of("", "lcs", "--threads", "1", file);
    assertThat(one.rows()).hasSize(990);
    assertThat(Invocation.of("", "lcs", "--threads", "5", file)).isEqualTo(one);
  }

  @Test
  void filesAreGuardedAgainstFormulasAndReadBack() {
    Path file = folder.resolve("out.csv");
    String table = "id,a,b\n=1+1,-x y,-x y\n";
    assertThat(columns(table, "--notation tokens -o " + file).out()).isEmpty();
    assertThat(file).content().contains("\n'=1+1,'-x y,'-x y,'-x y,");
    assertThat(
            Invocation.of("", "lcs", "--first", "a", "--second", "b", file.toString()).column("id"))
        .containsExactly("=1+1");
    assertThat(columns(table, "--raw -o " + file).status()).isZero();
    assertThat(file).content().contains("\n=1+1,-x y,");
  }

  @Test
  void aFailedRunKeepsTheEarlierFileAndNoInputIsOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), FASTA);
    assertThat(columns("a,b\nA,A\nA,A,A\n", "-o " + file).refusal()).containsIgnoringCase("line 3");
    assertThat(Invocation.of("", "lcs", file.toString(), "-o", file.toString()).refusal())
        .contains("is an input");
    assertThat(file).hasContent(FASTA);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lcs - | --first and --second",
        "lcs --first a - | give both",
        "lcs --first a --second c - | no column \"c\" in standard input; its columns are \"a\", \"b\"",
        "lcs --first a --second b --all-pairs - | cannot go with",
        "lcs --column a --against - - | only one table",
        "lcs --column a --time-limit -5 - | or 0 for none, not -5",
        "lcs --column a --time-limit NaN - | a number of seconds",
        "lcs --column a --threads -1 - | cores to use (threads)",
        "lcs --column a --method fast - | not one of auto, bit-parallel, banded, sparse",
        "lcs --column a --same UT - | \"UT\"",
        "lcs --colum a - | Did you mean --column?",
        "lcs absent.csv | Cannot read absent.csv",
        "lcs | INPUT"
      })
  void wrongOptionsGetOneMessageAndNoTable(String arguments, String cause) {
    Invocation run = Invocation.of("a,b\nA,A\n", arguments.split(" "));
    assertThat(run.refusal()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void columnNamesAreListedOnOneLineInWholeCharacters() {
    String start = "x".repeat(39) + "🧬";
    String table = "a,\"Sequence\n(5' to 3')\"," + start + "y\nA,A,A\n";
    assertThat(columns(table, "").refusal())
        .endsWith("\"a\", \"Sequence (5' to 3')\", \"" + start + "...\"");
  }

  @Test
  void theProgressBarShowsCountAndTimeLeftAndIsWiped() {
    StringWriter err = new StringWriter();
    Console terminal =
        new Console(
            InputStream.nullInputStream(), new ByteArrayOutputStream(), new PrintWriter(err), true);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      bar.show(new Progress(500, OptionalLong.of(2000), "pair", Duration.ofSeconds(10)));
    }
    String line = "[######------------------] 500 of 2,000 pairs, about 30 s left";
    assertThat(err).hasToString(line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
