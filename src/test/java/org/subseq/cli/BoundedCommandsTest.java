package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundedCommandsTest {
  private static final String PAIR = "a,b\nTGACTCTGTGCA,TGCTCAGTGCAC\n";
  private static final String GENES = "a,b\nrbcL trnI -ndhB trnI psbA,psbA rbcL trnI ndhB trnI\n";

  @TempDir Path folder;

  private static Invocation run(String command, String input, String... options) {
    return Invocation.of(
        input,
        Stream.concat(Stream.of(command, "--first", "a", "--second", "b", "-"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String refusal(String... options) {
    return run("bounded", PAIR, options).refusal();
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("limits.csv"), text).toString();
  }

  @Test
  void boundsComeFromTheListWithADefaultForTheRest() {
    Invocation run = run("bounded", PAIR, "--bound", "a = 1, T=3", "--max-each", "2");
    assertThat(run.onlyRow()).containsEntry("Length", "8").containsEntry("Status", "optimal");
    assertThat(run.err()).doesNotContain("bound");
  }

  @Test
  void aRequiredGeneCanCostLength() {
    assertThat(run("repetition-free", GENES, "--notation", "tokens").onlyRow())
        .containsEntry("Length", "3");
    assertThat(run("repetition-free", GENES, "--notation", "tokens", "--require", "PSBA").onlyRow())
        .containsEntry("Solution", "psbA")
        .containsEntry("Positions 1", "5")
        .containsEntry("Positions 2", "1");
  }

  @Test
  void anInfeasibleRowSaysWhy() {
    assertThat(
            run("repetition-free", "a,b\nAB,BA\nAB,AC\nAB,AB\n", "--require", "A B").column("Note"))
        .containsExactly(
            "No common subsequence holds all the required symbols",
            "B is required, but it does not occur in the second sequence",
            "");
    assertThat(run("bounded", PAIR, "--require", "A", "--bound", "A=0").onlyRow())
        .containsEntry("Status", "infeasible")
        .containsEntry("Note", "A is required, but its bound is 0");
  }

  @Test
  void aRowsOwnBoundsApplyTooAndABadCellSpoilsOnlyItsRow() {
    String table = "a,b,own\nAAAC,AAAC,A=1 C=0\nAAAC,AAAC,A=3\nAAAC,AAAC,\nAAAC,AAAC,A=x\n";
    Invocation run = run("bounded", table, "--bounds-column", "own", "--bound", "A=2");
    assertThat(run.column("Solution")).containsExactly("A", "AAC", "AAC", "");
    assertThat(run.rows().get(3))
        .containsEntry("Status", "invalid")
        .containsEntry("Note", "The bound \"A=x\" must be a whole number, as in A=2");
  }

  @Test
  void boundsComeFromAFile() throws IOException {
    for (String text :
        new String[] {
          "note,bound,symbol\nx,1,A\n,2.0,C\n,2,G\n,3,T\n", "base,most\nA,1\nC,2\nG,2\nT,3\n"
        }) {
      assertThat(run("bounded", PAIR, "--bounds-file", file(text)).onlyRow())
          .containsEntry("Length", "8");
    }
    assertThat(refusal("--bounds-file", file("A,1\nC,2\n"))).contains("\"symbol\" and \"bound\"");
    assertThat(refusal("--bounds-file", file("symbol,bound\nA,1\nC,-2\n")))
        .contains("\"C=-2\" in row 2 of", "limits.csv is negative");
    assertThat(refusal("--bound", "A=1", "--bounds-file", file("symbol,bound\na,2\n")))
        .contains("A has two bounds, \"A=1\" and \"a=2\" in row 1 of");
  }

  @Test
  void aBadBoundIsNamed() {
    assertThat(refusal("--bound", "A=-1")).contains("\"A=-1\" is negative");
    assertThat(refusal("--bound", "A=1.5")).contains("\"A=1.5\" must be a whole number");
    assertThat(refusal("--bound", "A")).contains("\"A\" must be a symbol, = and a number");
    assertThat(refusal("--bound", "rbcL=1")).contains("\"rbcL=1\" must name one letter");
    assertThat(refusal("--bound", "*=1")).contains("\"*=1\"", "skipped");
    assertThat(refusal("--bound", "U=1,T=1", "--same", "U=T")).contains("U has two bounds");
    assertThat(refusal("--max-each", "-1")).contains("--max-each must be 0 or more, not -1");
    assertThat(refusal("--require", "rbcL")).contains("\"rbcL\" must name one letter");
  }

  @Test
  void aBoundOnASymbolThatOccursNowhereWarns() {
    assertThat(run("bounded", PAIR + "W,A\n", "--bound", "Z=1,W=1,A=99999999999").err())
        .contains("The bound on Z has no effect");
    assertThat(run("bounded", PAIR).err()).contains("No bound was given");
  }
}
