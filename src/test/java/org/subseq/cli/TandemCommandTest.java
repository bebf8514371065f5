package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.picture.view.ReportPage;
import org.subseq.solver.tandem.Tracts;

class TandemCommandTest {
  private static final String BEFORE = "ATGGCGACCCTGGAAAAGCTGATGAAGGCCTTCGAGTCCCTCAAGTCCTTC";
  private static final String TRACT = "CAG".repeat(28) + "CAACAGCAG";
  private static final String AFTER = "TTGACTCATGGTACGTTAGCATTCGGATACCTTGAGT";
  private static final String GENE = BEFORE + TRACT + AFTER;

  @TempDir Path folder;

  private static Invocation run(String sequence, String... options) {
    return Invocation.of(
        ">s\n" + sequence + "\n",
        Stream.of(new String[] {"tandem"}, options, new String[] {"-"})
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private List<Map<String, String>> table(String name) throws IOException {
    return Invocation.parse(Files.readString(folder.resolve(name)));
  }

  private static String otherStrand(String dna) {
    StringBuilder other = new StringBuilder();
    dna.chars().forEach(base -> other.append("TGCAN".charAt("ACGTN".indexOf(base))));
    return other.reverse().toString();
  }

  private static String spelledOut(String structure) {
    return Pattern.compile("\\((\\w+)\\)(\\d+)")
        .matcher(structure)
        .replaceAll(group -> group.group(1).repeat(Integer.parseInt(group.group(2))))
        .replace(" ", "");
  }

  @Test
  void aLocusHasItsPlaceUnitAndStructure() {
    Invocation run = run(GENE);
    assertThat(run.out())
        .startsWith("ID,Start,End,Period,Copies,Unit,Purity,Longest pure run,Score,E-value,");
    assertThat(run.onlyRow())
        .containsEntry("ID", "s")
        .containsEntry("Start", "52")
        .containsEntry("End", "144")
        .containsEntry("Period", "3")
        .containsEntry("Copies", "31.0")
        .containsEntry("Unit", "CAG")
        .containsEntry("Purity", Double.toString(92.0 / 93))
        .containsEntry("Longest pure run", "28")
        .containsEntry("Structure", "(CAG)28 CAA (CAG)2");
    assertThat(run.onlyRow().get("E-value")).matches("\\d\\.\\d+E-\\d\\d");
    assertThat(run(GENE.toLowerCase(Locale.ROOT)).out()).isEqualTo(run.out());
    assertThat(run(BEFORE + AFTER).rows()).isEmpty();
  }

  @Test
  void aNamedUnitIsCountedInItsRotationAndOnEitherStrand() throws IOException {
    assertThat(run(GENE, "--unit", "GCA").onlyRow())
        .containsEntry("Unit", "GCA")
        .containsEntry("Start", "54")
        .containsEntry("Orientation", "forward")
        .containsEntry("Structure", "(GCA)28 ACA GCA");
    assertThat(run(otherStrand(GENE), "--unit", " (cag)n", "--details", file("copies")).onlyRow())
        .containsEntry("Unit", "CAG")
        .containsEntry("Start", "38")
        .containsEntry("Orientation", "reverse")
        .containsEntry("Longest pure run", "28")
        .containsEntry("Structure", "(CAG)28 CAA (CAG)2");
    assertThat(table("copies").get(2))
        .containsEntry("Copy", "29")
        .containsEntry("Start", "44")
        .containsEntry("Aligned copy", "CAA")
        .containsEntry("Aligned unit", "CAG")
        .containsEntry("Substitutions", "1");
    assertThat(run(GENE, "--unit", "CAR").column("Longest pure run")).containsExactly("31");
    assertThat(run(GENE, "--unit", "GAA").rows()).isEmpty();
  }

  @Test
  void theCopiesShowInsertionsAndDeletions() throws IOException {
    String unit = "GATTC";
    String tract = unit.repeat(6) + "GATGTC" + unit.repeat(5) + "GTTC" + unit.repeat(4);
    run(BEFORE + "A" + tract + "CC", "--unit", unit, "--details", file("copies")).rows();
    assertThat(table("copies")).hasSize(17);
    assertThat(table("copies").get(6))
        .containsEntry("Aligned copy", "GATGTC")
        .containsEntry("Aligned unit", "GAT-TC")
        .containsEntry("Inserted", "1");
    assertThat(table("copies").get(12))
        .containsEntry("Aligned copy", "G-TTC")
        .containsEntry("Deleted", "1");
  }

  @Test
  void theStructureHoldsEveryLetterAndTheLongestPureRun() {
    Random random = new Random(1);
    String dna = Tracts.crowded(random, 30_000);
    for (String unit : List.of("CAG", "AT", "CTG")) {
      dna += Tracts.changed(random, unit.repeat(300), 0.1);
    }
    for (Invocation run : List.of(run(dna), run(dna, "--unit", "CAG"), run(dna, "--unit", "AT"))) {
      assertThat(run.rows()).isNotEmpty();
      for (Map<String, String> row : run.rows()) {
        String text =
            dna.substring(Integer.parseInt(row.get("Start")) - 1, Integer.parseInt(row.get("End")));
        assertThat(spelledOut(row.get("Structure")))
            .isEqualTo("reverse".equals(row.get("Orientation")) ? otherStrand(text) : text);
        if (Integer.parseInt(row.get("Longest pure run")) > 1) {
          assertThat(row.get("Structure") + " ")
              .contains("(" + row.get("Unit") + ")" + row.get("Longest pure run") + " ");
        }
      }
    }
  }

  @Test
  void aStructureThatWouldNotFitACellIsCut() {
    String satellite = Tracts.changed(new Random(1), "GGAAT".repeat(20_000), 0.1);
    assertThat(run(satellite).onlyRow().get("Structure")).endsWith("…").hasSizeLessThan(30_010);
  }

  @Test
  void nIsUnknownInDnaAndAnAminoAcidInAProtein() {
    assertThat(run(BEFORE + "N".repeat(500) + AFTER).rows()).isEmpty();
    String protein = "MKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEE";
    assertThat(run(protein + "N".repeat(20) + "X".repeat(30)).column("Structure"))
        .containsExactly("(N)20");
    assertThat(run("N".repeat(40), "--molecule", "protein").column("Unit")).containsExactly("N");
    assertThat(run(protein + "YSPTSPS".repeat(5), "--unit", "YSPXSPS").column("Longest pure run"))
        .containsExactly("5");
  }

  @Test
  void rnaAndRunsAreReadToo() {
    assertThat(run(otherStrand(GENE).replace('T', 'U'), "--unit", "CTG").onlyRow())
        .containsEntry("Unit", "CUG")
        .containsEntry("Structure", "(CUG)2 UUG (CUG)28");
    assertThat(run("C^2 G A^40 T G C", "--notation", "runs").column("Structure"))
        .containsExactly("(A)40");
  }

  @Test
  void theThirdTableMasksEachSequence() throws IOException {
    run(GENE, "--mask", "soft", "--sequences", file("soft")).rows();
    run(GENE, "--mask", "hard", "--sequences", file("hard")).rows();
    assertThat(table("soft").get(0))
        .containsEntry("Masked", BEFORE + TRACT.toLowerCase(Locale.ROOT) + AFTER)
        .containsEntry("Loci", "1")
        .containsEntry("Coverage", Double.toString(93.0 / GENE.length()))
        .containsEntry("Status", "complete");
    assertThat(table("hard").get(0)).containsEntry("Masked", BEFORE + "N".repeat(93) + AFTER);
  }

  @Test
  void aBadRowSparesTheOthers() throws IOException {
    String input = "id,sequence\na,\nb,ACG?T\nc," + GENE + "\n";
    Invocation run = Invocation.of(input, "tandem", "--sequences", file("all"), "-");
    assertThat(run.column("ID")).containsExactly("c");
    assertThat(run.err()).contains("2 of 3 rows had a missing or invalid value");
    assertThat(table("all").get(1))
        .containsEntry("Status", "invalid")
        .containsEntry("Note", "? at position 4 is neither a base nor an amino acid");
    assertThat(run(GENE, "--unit", "PQ").err()).contains("The unit's P is no nucleotide code");
    assertThat(run(GENE, "--unit", "NN").err()).contains("everything would match");
  }

  @Test
  void aSearchThatIsCutShortSaysSoAndMasksNothing() throws IOException {
    String dna = Tracts.dna(new Random(1), 50_000);
    Invocation run = run(dna, "--time-limit", "1e-9", "--mask", "hard", "--sequences", file("all"));
    assertThat(run.err()).contains("could not be solved to the end", "time limit");
    assertThat(table("all").get(0)).containsEntry("Status", "unknown").containsEntry("Masked", "");
  }

  @Test
  void theReportHasTheMapAndEachLocus() throws IOException {
    run(GENE, "--report", file("page")).rows();
    ReportPage page = ReportPage.of(folder.resolve("page"));
    assertThat(page.scenes(0)).contains("31.0 copies of CAG", "\"count\":28");
    assertThat(page.scenes(2)).contains("1 locus covers 93 of 181 letters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--max-period 0|--max-period must be from 1 to 20,000",
        "--max-period 20001|--max-period must be from 1 to 20,000",
        "--max-evalue 0|--max-evalue must be a number above 0",
        "--unit CAG,CTG|--unit must be the letters of one copy",
        "--mask soft|--mask needs --sequences",
        "--match-case|leave out --match-case"
      })
  void wrongOptionsAreRefused(String options, String message) {
    assertThat(run(GENE, options.split(" ", -1)).refusal()).contains(message);
  }

  @Test
  void geneNamesAreSentToTheOtherCommand() {
    assertThat(Invocation.of("id,sequence\na,x y x y\n", "tandem", "--genes", "-").refusal())
        .contains("For gene names or other symbols, use the command repeats");
  }
}
