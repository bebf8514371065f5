package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadCommandTest {
  private static final String OPERON = "examples/data/lac-operon.gb";
  private static final String GRIMM = ">one\n1 12 -3 $\n>two\n11 2 3 $\n";

  @Test
  void fastaBecomesATableThatReadsTheSame() {
    String table = "id,description,sequence,sequence length\na,\"one, two\",ACgt,4\na,,G,1\n";
    assertThat(Invocation.of(">a one, two\nAC\ngt\n>a\nG\n", "read", "-").out()).isEqualTo(table);
    assertThat(Invocation.of(table, "read", "-")).isEqualTo(new Invocation(0, table, ""));
  }

  @Test
  void theManualsExampleHolds() {
    assertThat(Invocation.of("", "read", OPERON).column("sequence length"))
        .containsExactly("7477", "1832");
    assertThat(Invocation.of("", "read", "--genes", OPERON).column("sequence"))
        .containsExactly("lacI lacZ lacY lacA", "lacY_gene_product lacA");
    assertThat(Invocation.of("", "lcs", "--genes", OPERON).onlyRow())
        .containsEntry("Solution", "lacA");
    assertThat(
            Invocation.of("", "lcs", "--genes", "--same", "lacY_gene_product=lacY", OPERON)
                .onlyRow())
        .containsEntry("Solution", "lacY lacA")
        .containsEntry("Positions 1", "3..4");
  }

  @Test
  void aGeneOrderIsNeverSilentlyReadAsLetters() {
    assertThat(Invocation.of(GRIMM, "lcs", "-").onlyRow()).containsEntry("Solution", "-3");
    Invocation table = Invocation.of(GRIMM, "read", "-");
    assertThat(table.err()).contains("notation tokens");
    assertThat(Invocation.of(table.out(), "lcs", "-").err()).contains("notation tokens");
  }

  @Test
  void tokensInFastaKeepTheirSpaces() {
    String names = ">a\nred green blue\n>b\ngreen red blue\n";
    assertThat(Invocation.of(names, "lcs", "--notation", "tokens", "-").onlyRow())
        .containsEntry("Length", "2");
    assertThat(Invocation.of(names, "lcs", "--genes", "--notation", "runs", "-").refusal())
        .contains("--genes");
  }

  @Test
  void everyCommandPassesOnAFilesWarnings() {
    Invocation run =
        Invocation.of(
            "My pairs\nID;A;B\nr;ACGT;AGT\n", "lcs", "--first", "a", "--second", "b", "-");
    assertThat(run.onlyRow()).containsEntry("Solution", "AGT");
    assertThat(run.err()).contains("Text above the column names", "line 2 of standard input");
  }

  @Test
  void oneGeneComesOutOfManyRecords() {
    Invocation run = Invocation.of("", "read", "--feature", "lacA", "--translate", OPERON);
    assertThat(run.column("id")).containsExactly("J01636.1", "X51872.1");
    assertThat(run.column("location")).containsExactly("5727..6338", "82..693");
    assertThat(run.column("sequence")).allMatch(protein -> protein.startsWith("MNMPMTERIR"));
    assertThat(run.column("sequence length")).containsExactly("203", "203");
    assertThat(Invocation.of("", "read", "--translate", OPERON).refusal()).contains("--feature");
    assertThat(Invocation.of("", "read", "--genes", "--feature", "a", OPERON).refusal())
        .contains("choose one");
  }

  @Test
  void aFolderOrSeveralFilesNameEachRowsFile(@TempDir Path folder) throws IOException {
    assertThat(Invocation.of("", "read", folder.toString()).refusal()).contains("holds no file");
    String second = Files.writeString(folder.resolve("b.fq"), "@r\nGG\n+\nII\n").toString();
    String first = Files.writeString(folder.resolve("a.fa"), ">x\nAC\n").toString();
    Files.writeString(folder.resolve("a.fa.fai"), "x\t2\t3\t2\t3\n");
    String notes = Files.writeString(folder.resolve("notes.txt"), "Dear colleague\n").toString();
    Invocation run = Invocation.of("", "read", folder.toString());
    assertThat(run.column("file")).containsExactly(first, second);
    assertThat(run.err().lines()).singleElement().asString().contains("left out", "notes.txt");
    assertThat(Invocation.of("", "read", second, first).column("id")).containsExactly("r", "x");
    assertThat(Invocation.of("", "read", first, notes).status()).isEqualTo(2);
  }

  @Test
  void anEmptyFileGivesAnEmptyTable() {
    assertThat(Invocation.of("", "read", "-").out())
        .isEqualTo("id,description,sequence,sequence length\n");
    assertThat(Invocation.of("", "lcs", "-").rows()).isEmpty();
  }

  @Test
  void aRefusedFilePrintsNothing() {
    Invocation run = Invocation.of("#mega\n#a\nACGT\n", "read", "-");
    assertThat(run.refusal())
        .isEqualTo("subseq: Cannot read standard input: it is a MEGA file; convert it to FASTA");
    assertThat(run.out()).isEmpty();
  }
}
