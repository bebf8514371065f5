package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MotifCommandTest {
  private static final String PAIR = "a,b\nHRDLKGKSAPE,HARDKLGKSAPE\n";

  @TempDir Path folder;

  private static Invocation motif(String input, String... options) {
    return Invocation.of(
        input,
        Stream.concat(Stream.of("motif", "--first", "a", "--second", "b", "-"), Stream.of(options))
            .toArray(String[]::new));
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("motifs.txt"), text).toString();
  }

  @Test
  void detailsGiveEachMotifsPlace() throws IOException {
    Path details = folder.resolve("places.csv");
    Map<String, String> row =
        motif(
                PAIR,
                "--include",
                "hrd, GK[ST]",
                "--include-subsequence",
                "LE",
                "--details",
                details.toString())
            .onlyRow();
    assertThat(row).containsEntry("Solution", "HRDLGKSAPE").containsEntry("Motifs intact", "false");
    assertThat(Invocation.parse(Files.readString(details)))
        .map(
            place ->
                Stream.of(
                        "Motif",
                        "Kind",
                        "Match",
                        "Positions in solution",
                        "Positions 1",
                        "Positions 2",
                        "Intact")
                    .map(place::get)
                    .toList()
                    .toString())
        .containsExactly(
            "[hrd, include, HRD, 1..3, 1..3, 1,3..4, false]",
            "[GK[ST], include, GKS, 5..7, 6..8, 7..9, true]",
            "[LE, include-subsequence, LE, 4,10, 4,11, 6,12, false]");
  }

  @Test
  void unbrokenNamesTheSequenceThatLacksAMotif() {
    assertThat(motif(PAIR, "--include", "HRD", "--unbroken").onlyRow())
        .containsEntry("Status", "infeasible")
        .containsEntry("Motifs intact", "")
        .containsEntry("Note", "HRD does not occur unbroken in the second sequence");
  }

  @Test
  void placesOnTheOtherStrandReferToTheSequenceAsGiven() throws IOException {
    Path details = folder.resolve("places.csv");
    Invocation run =
        motif(
            "a,b\nAACGG,CCGTTA\n",
            "--include",
            "AAC",
            "--both-strands",
            "--details",
            details.toString());
    assertThat(run.onlyRow()).containsEntry("Orientation", "reverse");
    assertThat(Invocation.parse(Files.readString(details)).get(0))
        .containsEntry("Positions 2", "3..5");
  }

  @Test
  void iupacCodesStandForBasesEvenIfTheyNeverMatchThemselves() {
    String dna = "a,b\nGACTC,GACTC\nGANTC,GANTC\nGAUTC,GAUTC\n";
    assertThat(motif(dna, "--include", "GANTC", "--iupac", "--never-match", "N").column("Length"))
        .containsExactly("5", "", "5");
    assertThat(motif(dna, "--include", "GANTC").column("Length")).containsExactly("", "5", "");
  }

  @Test
  void motifsFollowTheNotation() {
    String genes = "a,b\nrbcL atpB psbA,psbA rbcL -atpB\nmatK rbcL atpE,rbcL matK atpE\n";
    assertThat(
            motif(genes, "--notation", "tokens", "--include", "rbcl, [atpB atpE]")
                .column("Solution"))
        .containsExactly("rbcL atpB", "rbcL atpE");
    assertThat(
            motif("a,b\nA5C2,A4C3\n", "--notation", "runs", "--exclude", "A^3", "--include", "AC")
                .column("Solution"))
        .containsExactly("AACC");
  }

  @Test
  void eachRowHasItsOwnMotifs() {
    String table =
        "a,b,m\nABCD,ABCD,AB CD\nABCD,ABCD,\"D; Exclude: AB,BC\"\nABCD,ABCD,\nABCD,ABCD,A[B\n";
    Invocation run = motif(table, "--motifs-column", "m");
    assertThat(run.column("Solution")).containsExactly("ABCD", "ACD", "ABCD", "");
    assertThat(run.rows().get(3))
        .containsEntry("Status", "invalid")
        .containsEntry(
            "Note",
            "The motif \"A[B\" in the column m cannot be read: the [ at character 2 is not closed");
  }

  @Test
  void twoRowsWithTheSameOrderedMotifsAskForThemOnce() {
    String table = "id,sequence,m\nx,ABCD,AB;CD\ny,ABCD,ab cd\n";
    assertThat(
            Invocation.of(table, "motif", "--ordered", "--motifs-column", "m", "-")
                .column("Length"))
        .containsExactly("4");
  }

  @Test
  void aFileIsATableOrFastaOrAPlainList() throws IOException {
    String pair = "a,b\nABCD,ABCD\n";
    for (String text :
        new String[] {"AB\nBC\n", ">x\nAB\n>y\nBC\n", "name,Motif\nx,AB\ny,BC\nz,\n"}) {
      assertThat(
              motif(pair, "--motifs-file", file(text), "--motifs-kind", "exclude")
                  .column("Solution"))
          .containsExactly("ACD");
    }
    String kinds = file("motif,kind\nBD,exclude subsequence\nCD,\n");
    assertThat(motif(pair, "--motifs-file", kinds).column("Solution")).containsExactly("ACD");
    assertThat(motif(pair, "--motifs-file", file("motif\n")).err()).contains("holds no motif");
  }

  @Test
  void badMotifsAreRefusedWithCauseAndPlace() throws IOException {
    assertThat(motif(PAIR).refusal()).contains("at least one motif");
    assertThat(motif(PAIR, "--include", "A]").refusal()).contains("the ] at character 2 has no [");
    assertThat(motif(PAIR, "--include", "A[]").refusal()).contains("class at character 2 is empty");
    assertThat(motif(PAIR, "--include", "N[^P]").refusal()).contains("write {P}");
    assertThat(motif(PAIR, "--include", "*").refusal()).contains("only letters that are skipped");
    assertThat(motif(PAIR, "--include", "APE", "--iupac").refusal()).contains("P is no IUPAC");
    assertThat(motif(PAIR, "--motifs-file", file("site\nAB\n")).refusal())
        .contains("--motifs-file-column");
    assertThat(motif(PAIR, "--motifs-file", file("motif,kind\nA,\nB,keep\n")).refusal())
        .contains("Row 2 of", "\"keep\"");
    assertThat(motif(PAIR, "--motifs-file", file("A\nB[\n")).refusal())
        .contains("row 2 of", "not closed");
  }

  @Test
  void aBadMotifIsQuotedOnOneLineInWholeCharacters() {
    String start = "A".repeat(59) + "🧬";
    assertThat(motif(PAIR, "--include", start + "]").refusal()).contains(start + "...");
    assertThat(motif(PAIR, "--include", "A[S\nT").refusal()).contains("\"A[S T\"");
  }

  @Test
  void motifsThatAreProbablyMisreadDrawAWarning() {
    assertThat(motif(PAIR, "--include", "HRD APE").err()).contains("is read as one motif");
    assertThat(motif(PAIR, "--include", "GxS").err()).isEmpty();
    assertThat(motif(PAIR, "--include", "G-K-[S,T]").err()).isEmpty();
  }
}
