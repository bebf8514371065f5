package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignFamilyCommandTest {
  private static final String PEPTIDES = "a,MKVLHRDLKPEN/b,mkilhrdiksen/c,VLHRDLKPEN";
  private static final String GENES =
      "a,GATTACAGGCTAGTCAAGGC/b,GATTGCAGGCTAGTCAAGGC/c,GATTACAGGCTAGTCAAGGC";

  @TempDir Path folder;

  /** Aligns rows of an id and a sequence that are apart by slashes. */
  private static Invocation align(String rows, String options) {
    String input = "id,sequence\n" + rows.replace('/', '\n') + "\n";
    return Invocation.of(input, ("align-family - " + options).strip().split(" "));
  }

  private List<Map<String, String>> table(String rows, String options) throws IOException {
    Path file = folder.resolve("table.csv");
    align(rows, options + " " + file).rows();
    return Invocation.parse(Files.readString(file));
  }

  private static String cells(Map<String, String> row, String columns) {
    return Stream.of(columns.split(",")).map(row::get).collect(Collectors.joining("|"));
  }

  @Test
  void rowsKeepTheirSpellingAndSayWhereTheMotifsLie() {
    Invocation run = align(PEPTIDES + "/d,MKVLHQDLKPEN", "--include H[RK]D");
    assertThat(
            run.rows().stream()
                .map(row -> cells(row, "id,Aligned,Status,Motif positions,Method,Note")))
        .containsExactly(
            "a|MKVLHRDLKPEN|aligned|H[RK]D: 5..7|consistency|",
            "b|mkilhrdiksen|aligned|H[RK]D: 5..7|consistency|",
            "c|--VLHRDLKPEN|aligned|H[RK]D: 3..5|consistency|",
            "d|MKVLHQDLKPEN|aligned||consistency|d lacks H[RK]D");
    assertThat(run.err()).contains("1 row had to be aligned without a motif", "d lacks H[RK]D");
  }

  @Test
  void aMotifMovesTheAlignment() {
    String rows = "a,HRDMKVLAEWW/b,MKVLAEWWHRD/c,HRDMKILAEWW";
    assertThat(align(rows, "").column("Aligned")).contains("---MKVLAEWWHRD");
    assertThat(align(rows, "--include HRD").column("Aligned")).contains("MKVLAEWWHRD--------");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PEPTIDES + "|''|missing|The sequence is missing",
        PEPTIDES + "|---|missing|The sequence is empty",
        PEPTIDES + "|GATTACAGGCTAGTCAAGGC|invalid|The sequence is DNA or RNA, but most",
        PEPTIDES + "|MKVLHRDLKP?ENMKVL|invalid|In the sequence, ? at position 11 is no amino acid",
        PEPTIDES
            + "|GATTACAGGCTAGTCAAGGCGATTACAGGCTAGTCAAGGCGATTACAGGCTAG|invalid|The sequence is DNA",
        GENES + "|MKVLHRDLKPEN|invalid|The sequence is no DNA or RNA",
        GENES + "|GATTACAGGCTEGTCAAGGC|invalid|In the sequence, E at position 12 is no nucleotide"
      })
  void aBadMemberAffectsItsOwnRowOnly(String family, String bad, String status, String note)
      throws IOException {
    Invocation run = align("x," + bad + "/" + family, "");
    assertThat(cells(run.rows().get(0), "id,Aligned,Status,Note"))
        .startsWith("x||" + status + "|" + note);
    assertThat(run.rows().subList(1, 4)).isEqualTo(align(family, "").rows());
    assertThat(run.err()).contains("1 row could not be aligned").doesNotContain("compared");
    for (String option : List.of("--details", "--windows")) {
      assertThat(table("x," + bad + "/" + family, option)).isEqualTo(table(family, option));
    }
  }

  @Test
  void aGeneThatIsDeclaredAProteinIsAlignedWithAWarning() {
    Invocation run = align("x,GATTACAGGCTAGTCAAGGC/" + PEPTIDES, "--molecule protein");
    assertThat(run.column("Status")).containsOnly("aligned");
    assertThat(run.err()).contains("A protein is compared with DNA or RNA");
  }

  @Test
  void eachGroupIsAlignedAloneAsWhatItIs() {
    String input =
        "kind,sequence\np,MKVLHRDLKPEN\nd,GATTACAGGCTAGTCAAGGC\np,VLHRDLKPEN\nd,GAUUACAGGCUAGUCAAG\ne,\none,MKV\n";
    assertThat(
            Invocation.of(input, "align-family", "--group", "kind", "-").rows().stream()
                .map(row -> cells(row, "kind,Aligned,Status")))
        .containsExactly(
            "p|MKVLHRDLKPEN|aligned",
            "p|--VLHRDLKPEN|aligned",
            "d|GATTACAGGCTAGTCAAGGC|aligned",
            "d|GAUUACAGGCUAGUCAAG--|aligned",
            "e||missing",
            "one|MKV|aligned");
  }

  @Test
  void aReversedMemberIsTurnedAndItsPositionsCountAsGiven() {
    Invocation run = align("r,GCCTTGACTAGCCTGTAATC/" + GENES, "--both-strands --include GATT");
    assertThat(cells(run.rows().get(0), "Aligned,Orientation,Motif positions"))
        .isEqualTo("GATTACAGGCTAGTCAAGGC|reverse|GATT: 17..20");
    assertThat(run.column("Orientation").subList(1, 4)).containsOnly("forward");
  }

  @Test
  void aMemberThatCannotBeTurnedSparesTheOthers() {
    Invocation run = align("r,GCCTTGACTAGCCTG?AATC/" + GENES, "--both-strands --never-match ?");
    assertThat(run.column("Status")).containsExactly("invalid", "aligned", "aligned", "aligned");
    assertThat(run.column("Note").get(0)).contains("? at position 16", "no other strand");
  }

  @Test
  void theSecondTableDescribesEachColumn() throws IOException {
    List<Map<String, String>> columns = table(PEPTIDES, "--include HRD --details");
    String wanted = "Column,Consensus,Conservation,Gap share,Information,Motif";
    assertThat(columns).hasSize(12);
    assertThat(cells(columns.get(0), wanted)).isEqualTo("1|M|0.66667|0.33333|2.88129|");
    assertThat(cells(columns.get(2), wanted)).isEqualTo("3|V|0.66667|0.0|3.40363|");
    assertThat(cells(columns.get(4), wanted + ",Confidence"))
        .isEqualTo("5|H|1.0|0.0|4.32193|HRD|1.0");
  }

  @Test
  void theThirdTableHasDegeneratePrimers() throws IOException {
    String wanted =
        "Start,End,Length,Consensus,Reverse complement,Degeneracy,Members,Share,GC content";
    assertThat(table(GENES, "--windows").stream().map(row -> cells(row, wanted)))
        .containsExactly("1|20|20|GATTRCAGGCTAGTCAAGGC|GCCTTGACTAGCCTGYAATC|2|3|1.0|0.525");
    assertThat(table(GENES.replace('T', 'U'), "--window-share 0.6 --windows").get(0))
        .containsEntry("Consensus", "GAUUACAGGCUAGUCAAGGC")
        .containsEntry("Members", "2");
    assertThat(table(GENES, "--max-degeneracy 1 --window-length 10 --windows").get(0))
        .containsEntry("Start", "6");
    assertThat(table(PEPTIDES, "--windows").get(0))
        .containsEntry("Consensus", "[IV]LHRD[IL]K[PS]EN");
  }

  @Test
  void theWriterTakesTheResultAsItIs() throws IOException {
    Path aligned = folder.resolve("aligned.csv");
    assertThat(align(PEPTIDES + "/x,", "-o " + aligned).status()).isZero();
    Path saved = folder.resolve("family.aln");
    Invocation written =
        Invocation.of(
            "", "write", "--format", "clustal", "-o", saved.toString(), aligned.toString());
    assertThat(written.status()).as(written.err()).isZero();
    assertThat(Files.readString(saved)).containsPattern("c +--VLHRDLKPEN");
  }

  @Test
  void atTheTimeLimitTheAlignmentIsWholeAndSaysSo() {
    Invocation run = align(PEPTIDES, "--time-limit 0.0000001");
    assertThat(run.column("Aligned"))
        .allMatch(
            row -> row.length() == run.column("Aligned").get(0).length() && row.length() >= 12);
    assertThat(run.column("Status")).containsOnly("best found");
    assertThat(run.err()).contains("time limit", "rough");
  }

  @Test
  void otherLettersAreAlignedByIdentity() {
    assertThat(align("a,αβγδεζηθ/b,αβγεζηθ/c,αβγδεζηθ", "").column("Aligned")).contains("αβγ-εζηθ");
  }

  @ParameterizedTest
  @CsvSource({
    "--window-share 90, as in 0.9 for 90%",
    "--window-length -1, --window-length cannot be negative",
    "--max-degeneracy 0, --max-degeneracy must be at least 1",
    "--notation tokens, letter by letter"
  })
  void aBadSettingIsNamed(String options, String message) {
    assertThat(align(PEPTIDES, options).refusal()).contains(message);
  }
}
