package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignCommandTest {
  private static final String PEPTIDES = "HRDMKVLAE,MKVLHRDAE";

  @TempDir Path folder;

  /** Aligns the two columns of rows that are apart by slashes. */
  private static Invocation align(String rows, String options) {
    String input = "a,b\n" + rows.replace('/', '\n') + "\n";
    return Invocation.of(input, ("align --first a --second b - " + options).strip().split(" "));
  }

  private static String cells(Map<String, String> row, String... columns) {
    return Stream.of(columns).map(row::get).collect(Collectors.joining("|"));
  }

  private static String places(Map<String, String> row) {
    return cells(row, "Start 1", "End 1", "Start 2", "End 2");
  }

  @ParameterizedTest
  @CsvSource({
    "global, -4|TT-----ACGTACGT--|TTGGGGGACGTACGTCC|1|10|1|17",
    "ends-free, 10|TTACGTACGT|GGACGTACGT|1|10|6|15",
    "fit, 10|TTACGTACGT|GGACGTACGT|1|10|6|15",
    "local, 16|ACGTACGT|ACGTACGT|3|10|8|15"
  })
  void aModeDecidesWhatIsCovered(String mode, String expected) {
    Map<String, String> row = align("TTACGTACGT,TTGGGGGACGTACGTCC", "--mode " + mode).onlyRow();
    assertThat(cells(row, "Score", "Alignment 1", "Alignment 2") + "|" + places(row))
        .isEqualTo(expected);
  }

  @Test
  void aMotifMovesTheAlignmentAndTheDetailsSayWhereItLies() throws IOException {
    assertThat(align(PEPTIDES, "").onlyRow()).containsEntry("Alignment 1", "HRDMKVL---AE");
    Path details = folder.resolve("places.csv");
    Map<String, String> row = align(PEPTIDES, "--include h[RK]d --details " + details).onlyRow();
    assertThat(cells(row, "Alignment 1", "Alignment 2", "Gaps", "Status", "Method"))
        .isEqualTo("----HRDMKVLAE|MKVLHRD----AE|8|optimal|anchored");
    assertThat(Double.parseDouble(row.get("Identity"))).isCloseTo(5 / 13.0, within(1e-4));
    Map<String, String> place = Invocation.parse(Files.readString(details)).get(0);
    assertThat(cells(place, "Motif", "Match 2") + "|" + places(place))
        .isEqualTo("h[RK]d|HRD|1|3|5|7");
  }

  @Test
  void aMissingMotifIsNamedWithItsSequence() {
    Map<String, String> row = align("HRDAE,HRDFG", "--include HRD,DFG").onlyRow();
    assertThat(cells(row, "Score", "Status", "Note"))
        .isEqualTo("|infeasible|The first sequence (a) lacks DFG");
  }

  @Test
  void theTableIsJudgedOnceAndABadRowAffectsOnlyItself() {
    Invocation proteins = align("GATTACA,GATTACA/MKVLHRDAEMKVL,MKVLHRDAEMKVL/,MK/MK1V,MK", "");
    assertThat(proteins.column("Status"))
        .containsExactly("optimal", "optimal", "missing", "invalid");
    assertThat(proteins.column("Scoring").get(0)).isEqualTo("BLOSUM62, gaps 11/1");
    assertThat(proteins.column("Note").get(3)).contains("1 at position 3", "BLOSUM62");
    Invocation bases = align("GATTACA,gauuaca/GTGYCAGCMGCC,GTGCCAGCAGCC/MEL,GAT", "");
    assertThat(bases.column("Score")).containsExactly("14", "20", "");
    assertThat(bases.column("Identity").get(0)).startsWith("1");
    assertThat(bases.column("Note").get(2)).contains("E at position 2", "--molecule");
    assertThat(align("GATTACA,GATTACA", "--molecule protein").column("Score"))
        .containsExactly("37");
  }

  @Test
  void positionsOnTheOtherStrandReferToTheSequenceAsGiven() {
    Map<String, String> row =
        align("AACCGGATT,CCAATCCGGTTCCCCC", "--mode fit --both-strands").onlyRow();
    assertThat(cells(row, "Orientation", "Alignment 2") + "|" + places(row))
        .isEqualTo("reverse|AACCGGATT|1|9|3|11");
  }

  @Test
  void tokensAreAlignedAsWordsWithTheirOwnMatrix() throws IOException {
    String genes = "cox1 cox2 atp8 atp6 cox3,cox2 atp6 COX3";
    assertThat(cells(align(genes, "--notation tokens").onlyRow(), "Score", "Alignment 2"))
        .isEqualTo("2|- cox2 - atp6 COX3");
    Path matrix = Files.writeString(folder.resolve("m.txt"), "helix coil\nhelix 5 -2\ncoil -7 1\n");
    assertThat(
            align(
                    "helix helix,helix coil/coil,helix",
                    "--notation tokens --gap-open 9 --matrix " + matrix)
                .column("Score"))
        .containsExactly("3", "-7");
  }

  @Test
  void accuracyAddsAMarkForEachColumn() {
    Map<String, String> row =
        align("MKVLAWHRDLKPENLLYC,MKILAWHRDIKPNILYC", "--aim accuracy --include HRD").onlyRow();
    assertThat(row.get("Confidence"))
        .hasSameSizeAs(row.get("Alignment 1"))
        .matches("[*\\d]{6}\\*{3}.*\\..*");
    assertThat(Double.parseDouble(row.get("Mean confidence"))).isBetween(0.7, 1.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--mode local --both-strands", "--score-only --shuffles 3", "--gap-open 1"})
  void allPairsGiveWhatEachPairGivesAlone(String options) {
    Random random = new Random(1);
    List<String> reads =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(40), 0, 4)
                        .mapToObj(k -> "ACGT".substring(k, k + 1))
                        .collect(Collectors.joining()))
            .limit(36)
            .toList();
    StringBuilder pairs = new StringBuilder();
    for (int i = 0; i < reads.size(); i++) {
      for (String later : reads.subList(i + 1, reads.size())) {
        pairs.append(pairs.isEmpty() ? "" : "/").append(reads.get(i)).append(',').append(later);
      }
    }
    Invocation alone = align(pairs.toString(), options);
    Invocation together =
        Invocation.of("sequence\n" + String.join("\n", reads), ("align - " + options).split(" "));
    for (String column : List.of("Score", "Alignment 1", "Alignment 2", "Start 2", "P-value")) {
      assertThat(together.column(column)).isEqualTo(alone.column(column));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--gap-open -11|--gap-open is subtracted from the score, so it cannot be negative; write 11",
        "--gap-extend -1|--gap-extend",
        "--gap-open 2000000|--gap-open must lie within",
        "--gap-extend 0.5|double all scores and costs",
        "--mismatch 3|for a penalty, write -3",
        "--match 0|--match must be above 0",
        "--matrix BLOSUM63|No matrix is named BLOSUM63. The built-in matrices are",
        "--matrix nowhere.txt|nowhere.txt",
        "--matrix PAM30 --match 1|cannot go with",
        "--mode semi|ends-free"
      })
  void aSenselessSettingIsRefusedByName(String options, String message) {
    assertThat(align(PEPTIDES, options).refusal()).contains(message);
  }

  @Test
  void aMatrixFileIsReadAsTheSequencesAre() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.txt"), "  a  u  t  *\na 1 0 0 0\nu 0 2 0 0\nt 0 0 3 0\n* 0 0 0 1");
    assertThat(align("AUT,aut", "--matrix " + file).column("Score")).containsExactly("6");
    Files.writeString(file, "A C\nA 1 0\nC 0 x\n");
    assertThat(align("AC,AC", "--matrix " + file).refusal()).contains("m.txt", "ine 3");
  }
}
