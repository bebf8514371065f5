package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as reports, scripts and people write them. */
class CellsAsTypedTest {
  @ParameterizedTest
  @ValueSource(strings = {"NA", "#N/A", "n/a", "NaN", "None", "NULL", "?", "not available"})
  void aWordForAMissingValueIsNoSequence(String word) {
    Map<String, String> row = pair("CASSNAEQF", word, "lcs").onlyRow();
    assertThat(row).containsEntry("Status", "missing");
    assertThat(row.get("Note")).endsWith("its cell says \"" + word + '"');
    assertThat(Invocation.of("id,sequence\na," + word, "read", "-").onlyRow())
        .containsEntry("sequence", "");
  }

  @Test
  void aDipeptideCanStillBeWritten() {
    assertThat(pair("CASSNAEQF", "N A", "lcs").onlyRow()).containsEntry("Solution", "NA");
    assertThat(pair("CASSNAEQF", "NAN", "lcs").onlyRow()).containsEntry("Status", "optimal");
  }

  @Test
  void aMissingMotifIsNone() {
    Invocation run =
        Invocation.of(
            "a,b,m\nACGT,ACGT,NA\n",
            "motif",
            "--first",
            "a",
            "--second",
            "b",
            "--motifs-column",
            "m",
            "-");
    assertThat(run.onlyRow()).containsEntry("Length", "4");
  }

  @ParameterizedTest
  @CsvSource({
    "[AGAT]3, AGATAGATAGAT",
    "(CTG)2, CTGCTG",
    "(CTG)^2 (A)^3, CTGCTGAAA",
    "(CTG)x2, CTGCTG",
    "CTG(2), CTGCTG",
    "TCTA CTG[2]AG[2]C, TCTACTGCTGAGAGC"
  })
  void aBracketedUnitRepeatsAsAWhole(String typed, String letters) {
    for (String notation : new String[] {"letters", "runs"}) {
      Invocation run = pair(typed, letters, "lcs", "--notation", notation);
      assertThat(run.onlyRow())
          .containsEntry("Solution", letters)
          .containsEntry("Similarity", "1.0");
      assertThat(run.err()).contains("the whole unit");
    }
    assertThat(Invocation.of(">a\n" + typed + "\n>b\n" + letters, "lcs", "-").onlyRow())
        .containsEntry("Similarity", "1.0");
  }

  @Test
  void aUnitIsNotWrittenOutWithoutLimit() {
    assertThat(pair("(AC)9999999999", "A", "lcs").onlyRow().get("Note")).contains("limit");
    assertThat(pair("A(9999999999)C2", "A^5 C^9", "run-length", "--notation", "runs").onlyRow())
        .containsEntry("Solution", "A^5 C^2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[cox1, -cox2, trnL(UUR)]",
        "['cox1', '-cox2', 'trnL(UUR)']",
        "c(\"cox1\", \"-cox2\", \"trnL(UUR)\")",
        "{cox1,-cox2,trnL(UUR)}",
        "[[cox1, -cox2], [trnL(UUR)]]",
        "cox1 -cox2$ trnL(UUR) )",
        "cox1 -cox2 | trnL(UUR)@"
      })
  void bracketsAndChromosomeEndsAreNoPartOfAName(String typed) {
    assertThat(pair(typed, "cox1 cox2 trnL(UUR)", "lcs", "--genes").onlyRow())
        .containsEntry("Solution", "cox1 -cox2 trnL(UUR)")
        .containsEntry("Similarity", "1.0");
  }

  @Test
  void aStructureAfterASequenceIsLeftOut() {
    assertThat(pair("GGGAAACCC\n(((...))) (-1.2)", "GGGAAACCC", "lcs").onlyRow())
        .containsEntry("Similarity", "1.0");
  }

  @ParameterizedTest
  @CsvSource({
    "runs, Quies^40 TssA^3 Enh^5, Quies^30 Enh^9 TssA^1, Quies^30 Enh^5",
    "tokens, Quies^40 TssA Enh^5, Quies^30 Enh^9, Quies^30 Enh^5",
    "runs, E1^4 E12^3, E12^9 E2^1, E12^3",
    "runs, HET^4 TSS^3, TSS^2 TES^9, TSS^2",
    "runs, AC^3 G^2, C^9, C^3",
    "runs, no_state^9 Enh^2, no_state^9 Enh^1, Enh^1"
  })
  void aStateWithANameIsOneSymbol(String notation, String first, String second, String solution) {
    assertThat(pair(first, second, "run-length", "--notation", notation).onlyRow())
        .containsEntry("Solution", solution);
  }

  @Test
  void namedStatesServeInMotifsAndOtherCommands() {
    String[] texts = {"Quies^4 TssA^1 Enh^2", "Quies^3 Enh^2 TssA^1"};
    assertThat(
            pair(texts[0], texts[1], "run-length", "--notation", "runs", "--include", "TssA")
                .onlyRow())
        .containsEntry("Solution", "Quies^3 TssA^1");
    assertThat(pair(texts[0], texts[1], "lcs", "--notation", "runs").onlyRow())
        .containsEntry("Solution", "Quies Quies Quies Enh Enh");
  }

  @Test
  void tracksSayWhatLiesAtTheSameCoordinates() {
    String bed =
        "track name=a\nc 0 30 Quies\nc 30 40 Enh\nc 40 50 Tx\ntrack name=b\nc 0 30 Quies\nc 30 40 Tx\nc 40 50 Het\n";
    assertThat(Invocation.of(bed, "run-length", "-").onlyRow())
        .containsEntry("Length", "40")
        .containsEntry("Same coordinates", "0.75");
    assertThat(Invocation.of(bed, "read", "-").column("sequence length")).containsOnly("50");
    assertThat(pair("AAB", "AACB", "run-length").onlyRow()).doesNotContainKey("Same coordinates");
    assertThat(
            pair("ABB", "ACBB", "run-length", "--same-coordinates")
                .onlyRow()
                .get("Same coordinates"))
        .startsWith("0.333");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lcs", "bounded --max-each=9", "motif --include=TTA"})
  void aSequenceThatLiesWholeInTheOtherIsPlacedWhole(String command) {
    String target = "GCATCTAGATTACAGGCTTGCAT";
    assertThat(pair("GATTACAGGCT", target, command.split(" ")).onlyRow())
        .containsEntry("Positions 2", "8..18");
    assertThat(pair(target, "GATTACAGGCT", command.split(" ")).onlyRow())
        .containsEntry("Positions 1", "8..18");
  }

  @ParameterizedTest
  @CsvSource({"TTGN, TTGNAT", "TTGR, TTGRAT", "UUGN, TTGNAT", "TTGN, UUGRAU"})
  void aNucleotideCodeMatchesItselfAndUCoversT(String motif, String sequence) {
    assertThat(pair(sequence, sequence, "motif", "--iupac", "--include", motif).onlyRow())
        .containsEntry("Length", "6");
  }

  private static Invocation pair(String first, String second, String... command) {
    String[] arguments = Arrays.copyOf(command, command.length + 1);
    arguments[command.length] = "-";
    return Invocation.of("sequence\n" + quoted(first) + "\n" + quoted(second) + "\n", arguments);
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
