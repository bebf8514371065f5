package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneOrderCommandTest {
  private static final String RECORDS =
      """
      LOCUS       A 900 bp DNA circular UNA 01-JAN-2020
      FEATURES             Location/Qualifiers
           gene            1..90
                           /gene="COI"
           tRNA            101..170
                           /product="tRNA-Leu"
                           /anticodon=(pos:131..133,aa:Leu,seq:taa)
           gene            201..290
                           /gene="ND1"
           tRNA            301..370
                           /product="tRNA-Leu"
                           /note="codons recognized: CUN"
           gene            401..490
                           /gene="orf7"
      //
      LOCUS       B 900 bp DNA circular UNA 01-JAN-2020
      FEATURES             Location/Qualifiers
           CDS             1..90
                           /product="NADH dehydrogenase subunit 1"
           tRNA            101..170
                           /gene="trnL(tag)"
           CDS             201..290
                           /locus_tag="B_3"
                           /product="cytochrome c oxidase subunit I"
           tRNA            301..370
                           /product="tRNA-Leu"
                           /codon_recognized="UUR"
      //
      """;

  @TempDir Path folder;

  @Test
  void recordsThatDifferOnlyInNamesAndCutAreTheSame() throws IOException {
    Path names = folder.resolve("names.csv");
    Invocation run = Invocation.of(RECORDS, "gene-order", "--names", names.toString(), "-");
    assertThat(run.onlyRow())
        .containsEntry("Solution", "cox1 trnL2 nad1 trnL1")
        .containsEntry("Blocks", "1")
        .containsEntry("Rearrangements", "0")
        .containsEntry("Only in 1", "orf7")
        .containsEntry("Only in 2", "");
    assertThat(run.err()).contains("not recognised", "--names");
    assertThat(Files.readAllLines(names))
        .hasSize(10)
        .contains(
            "A,COI,cox1,its name", "A,orf7,,not recognised", "B,B_3,cox1,its product or note");
    assertThat(Invocation.of(RECORDS, "gene-order", "--no-standard-names", "-").onlyRow())
        .containsEntry("Shared genes", "1");
    assertThat(Invocation.of(RECORDS, "gene-order", "--topology=linear", "-").onlyRow())
        .containsEntry("Breakpoints", "1");
  }

  @Test
  void otherCommandsTakeStandardNamesToo() {
    assertThat(
            Invocation.of(
                    RECORDS,
                    "repetition-free",
                    "--standard-names",
                    "--circular",
                    "--require=COI",
                    "-")
                .onlyRow())
        .containsEntry("Solution", "cox1 trnL2 nad1 trnL1");
    assertThat(
            Invocation.of("id,genes\na,COI ND2\nb,cox1 nad2\n", "lcs", "--standard-names", "-")
                .column("Solution"))
        .containsExactly("cox1 nad2");
  }

  @Test
  void aRealPlastomeIsTheSameHoweverItIsWrittenAndTwoInversionsAreTwo() {
    Invocation run = Invocation.of("", "gene-order", "examples/data/plastomes.gb.gz");
    assertThat(run.column("Rearrangements")).containsExactly("0", "2", "2");
    assertThat(run.column("Shared genes")).containsOnly("112");
    assertThat(run.column("Status")).containsOnly("optimal");
    assertThat(run.err()).contains("annotated on the wrong strand");
  }

  @Test
  void theReaderGivesWhatTheComparisonNeeds() {
    Invocation read = Invocation.of(RECORDS, "read", "--genes", "--standard-names", "-");
    assertThat(read.column("sequence"))
        .containsExactly("cox1 trnL2 nad1 trnL1 orf7", "nad1 trnL1 cox1 trnL2");
    assertThat(read.column("topology")).containsOnly("circular");
    assertThat(Invocation.of(read.out(), "gene-order", "-").rows())
        .isEqualTo(Invocation.of(RECORDS, "gene-order", "-").rows());
    assertThat(
            Invocation.of(RECORDS, "read", "--standard-names", "--list-names", "-").column("Name"))
        .hasSize(9)
        .contains("COI", "orf7");
    assertThat(Invocation.of(RECORDS, "read", "--list-names", "-").refusal())
        .contains("--standard-names");
    assertThat(
            Invocation.of(RECORDS, "read", "--standard-names", "--feature=COX1", "-")
                .column("feature"))
        .containsExactly("cox1", "cox1");
    assertThat(Invocation.of(">a\nCOI ND2 $ ND3 )\n", "read", "--standard-names", "-").onlyRow())
        .containsEntry("sequence", "cox1 nad2 nad3")
        .containsEntry("topology", "linear 2, circular 1");
  }

  @Test
  void aFilesRecordsCanBeTheChromosomesOfOneGenome() throws IOException {
    Path file = Files.writeString(folder.resolve("two circles.gb"), RECORDS);
    assertThat(Invocation.of("", "read", "--one-genome", file.toString()).onlyRow())
        .containsEntry("id", "two circles")
        .containsEntry("description", "A B")
        .containsEntry("sequence length", "9")
        .containsEntry("topology", "circular 5, circular 4");
  }

  @Test
  void aGeneInAnothersIntronIsNoRearrangementOnTheOtherStrand() {
    String record =
        """
        LOCUS       %s 900 bp DNA circular UNA 01-JAN-2020
        FEATURES             Location/Qualifiers
             gene            %s
                             /gene="psbA"
             gene            %s
                             /gene="trnK"
             gene            %s
                             /gene="matK"
        //
        """;
    String both =
        record.formatted("A", "1..100", "201..600", "251..400")
            + record.formatted(
                "B", "complement(801..900)", "complement(301..700)", "complement(501..650)");
    assertThat(Invocation.of(both, "gene-order", "-").column("Breakpoints")).containsExactly("0");
  }

  @Test
  void chromosomesComeFromMarksOrFromTheTopologyColumn() throws IOException {
    Path blocks = folder.resolve("blocks.csv");
    Invocation grimm =
        Invocation.of(
            ">a\n1 2 3 $ 4 5 6 $\n>b\n4 5 $ 1 -3 -2 6 $\n",
            "gene-order",
            "--details",
            blocks.toString(),
            "-");
    assertThat(grimm.onlyRow())
        .containsEntry("Breakpoints", "2")
        .containsEntry("Rearrangements", "2");
    assertThat(grimm.err()).isEmpty();
    assertThat(Files.readAllLines(blocks))
        .containsExactly(
            "\"ID 1\",ID 2,Block,Length,Orientation,Chromosome 1,Start 1,End 1,Chromosome 2,Start 2,End 2,Genes",
            "a,b,1,1,forward,1,1,1,2,1,1,1",
            "a,b,2,2,reverse,1,2,3,2,2,3,2 3",
            "a,b,3,2,forward,2,1,2,1,1,2,4 5",
            "a,b,4,1,forward,2,3,3,2,4,4,6");
    String table = "id,genes,topology\na,1 2 3$ 4 5 6$,\nb,4 5 1 -3 -2 6,\"linear 2, linear 4\"\n";
    assertThat(Invocation.of(table, "gene-order", "-").rows()).isEqualTo(grimm.rows());
  }

  @Test
  void saysWhatMayMislead() {
    Invocation unsaid = Invocation.of("id,genes\na,x y z\nb,y z x\n", "gene-order", "-");
    assertThat(unsaid.err()).contains("taken as linear", "--topology circular");
    Invocation mixed = Invocation.of(">a\n1 2 3 )\n>b\n1 2 3 $\n", "gene-order", "-");
    assertThat(mixed.err()).contains("opening a circle");
    Invocation apart = Invocation.of(">a\n1 2 3 )\n>b\n4 5 6 )\n", "gene-order", "-");
    assertThat(apart.onlyRow()).containsEntry("Length", "0").containsEntry("Rearrangements", "");
    assertThat(apart.err()).contains("fewer than half", "--synonyms");
  }

  @Test
  void aBadRowSparesTheOthers() {
    String table =
        "id,first,second,topology\n1,a b,,\n2,a - b,a b,\n3,a b,a b,round\n4,a b,a b,linear 3\n5,%s,a,\n6,a b,b a,Circular\n"
            .formatted("ACGT".repeat(10));
    List<Map<String, String>> rows =
        Invocation.of(table, "gene-order", "--first=first", "--second=second", "-").rows();
    assertThat(rows)
        .extracting(row -> row.get("Status"))
        .containsExactly("missing", "invalid", "invalid", "invalid", "invalid", "optimal");
    assertThat(rows.get(1).get("Note")).contains("sign without a gene");
    assertThat(rows.get(2).get("Note")).contains("\"round\" is not circular");
    assertThat(rows.get(3).get("Note")).contains("2 genes, but its topology has 3");
    assertThat(rows.get(4).get("Note")).contains("bases or residues");
    assertThat(Invocation.of(table, "gene-order", "--max-gap=-1", "-").refusal())
        .contains("--max-gap");
  }

  @Test
  void theReadingRulesHold() {
    String genomes = ">a\nx tnp y z )\n>b\nX w tnp z )\n";
    assertThat(
            Invocation.of(genomes, "gene-order", "--never-match=tnp", "--same=w=y", "-").onlyRow())
        .containsEntry("Shared genes", "3")
        .containsEntry("Breakpoints", "0")
        .containsEntry("Only in 1", "");
  }

  @Test
  void synonymsComeAsATableWithOrWithoutAHeaderOrAsRules() throws IOException {
    String genomes = ">a\nx y z )\n>b\np q z )\n";
    for (String text :
        List.of(
            "p,x\nq,y\n",
            "old\tnew\np\tx\nq\ty\n",
            "p=x\nq = y\n",
            "Genome,Name,Standard name\nb,p,x\nb,z,\nb,q,y\n")) {
      Path file = Files.writeString(folder.resolve("synonyms.txt"), text);
      assertThat(
              Invocation.of(genomes, "gene-order", "--synonyms", file.toString(), "-")
                  .column("Length"))
          .as(text)
          .containsExactly("3");
    }
    Path file = Files.writeString(folder.resolve("twice.csv"), "name,use\np,x\np,y\n");
    assertThat(Invocation.of(genomes, "gene-order", "--synonyms", file.toString(), "-").refusal())
        .contains("both x and y", "twice.csv");
  }

  @Test
  void theNoteSaysWhatIsProvedAndWhatWasTurned() {
    String genomes = ">a\n1 2 3 a b c x y -c -b -a )\n>b\n1 2 3 a b c -y -x -c -b -a )\n";
    Map<String, String> row = Invocation.of(genomes, "gene-order", "-").onlyRow();
    assertThat(row).containsEntry("Rearrangements", "0").containsEntry("Length", "11");
    assertThat(row.get("Note"))
        .contains("3 genes have several copies", "(proved)", "(y to x) were turned round");
  }
}
