package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each doubt about what the user meant gives one warning, and following its advice ends that. */
class HintsTest {
  private static final String GAP = "NNNNNNNNNNNN";

  @TempDir Path folder;

  /** Runs a command on a column of sequences, which are given with slashes between them. */
  private static Invocation run(String command, String sequences) {
    StringBuilder table = new StringBuilder("id,sequence\n");
    char id = 'a';
    for (String sequence : sequences.split("/", -1)) {
      table.append(id++).append(",\"").append(sequence.replace('~', '\n')).append("\"\n");
    }
    return onTable(command, table.toString());
  }

  private static Invocation onTable(String command, String table) {
    return Invocation.of(table, (command + " -").split(" ", -1));
  }

  private static List<String> hints(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.err()
        .lines()
        .filter(line -> !line.matches(".*(Case is ignored|Position numbers).*"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lcs;ACGTTGCATT/ACGTAGCATT/ACGUUGCAUU;row 1 (a) has T, and row 3 (c) has U;--same U=T",
        "family;acguu/acgtt;DNA is compared with RNA;--same U=T",
        "repeats;ACGTTGCA" + GAP + "GATC;long run of N;--never-match N",
        "lcs;MKVLEXXXXXXXXXXP/MKVLE;long run of X;--never-match X",
        "repetition-free;EGFR BRAF KRAS MYC/KRAS MYC EGFR BRAF;gene names;--notation tokens",
        "lcs;cox1,nad2,-trnF/nad2,cox1,trnF;gene names;--notation tokens",
        "lcs;rbcL -atpB/atpB rbcL;gene names;--notation tokens",
        "lcs;3 1 2/1 -2 3;digits;--notation tokens",
        "run-length;H^12 C^3/H^4;looks like runs;--notation runs",
        "run-length;H12C3/H4C9;digits;--notation runs",
        "lcs;????ACGTAC??/????ACGTTC??;not letters ( ? );--never-match ?",
        "lcs;_AM(ox)LEK_/_GM(ox)TDR_;tags such as (ox);--skip _()",
        "run-length;---HHHHHHHH----EEEEE--/--HHHHHH---;- is a state;--skip=",
        "lcs;((((....))))/((..((..))..));. is a state;--skip=",
        "lcs --genes;COX1 COX2 CYTB/COI COII cob;share only 0 of 3 names;--standard-names",
        "motif --exclude GANTC;TTGACTCAAG/CGACTCGGA;needs N, which none;--iupac",
        "family --exclude GACUC;TTGACTCAAG/CGACTCGGA;needs U, which none;--same U=T",
        "find --include GRCTC;TTGACTCAAG/CGACTCGGA;needs R, which none;--iupac"
      })
  void aHintNamesItsCauseAndItsCure(String command, String sequences, String cause, String cure) {
    assertThat(hints(run(command, sequences))).singleElement().asString().contains(cause);
    assertThat(hints(run(command + " " + cure, sequences))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lcs;MKVHRDLKPEE/ACGTTGCATTGA;row 1 (a) looks like a protein, and row 2 (b) like nucleotides",
        "family;ACGUUGCAUUGA/MKVHRDLKPEE;row 2 (b) looks like a protein",
        "lcs;HUMAN INSULIN chain 1~MALWMRLLPL/MALWMRLLPL;a header or a ruler",
        "lcs;....|....|~MALWMRLLPL/MALWMRLLPL;a header or a ruler (\"....|....|\")",
        "lcs;MALWMRLLPL~1        10   |/MALWMRLLPL;a header or a ruler",
        "motif --genes --exclude hsiA;hisA x/x hisA;needs hsiA, which none of its sequences has",
        "find --include HRDLK;TTGACTCAAG;whether the motif is a protein's"
      })
  void aHintWithoutASettingNamesItsCause(String command, String sequences, String cause) {
    assertThat(hints(run(command, sequences))).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lcs;ATG GCT AAA GG/ATGGCTAAAG GTCCG",
        "lcs;MKTAYIAKQR QISFVKSHFS RQ/M K T A Y",
        "lcs;MKTAYIAKQR~QISFVKSHFS~RQ/MK--AY.AKQ*",
        "lcs;GATTACA/MKVHRDLKPEE",
        "lcs;ACGTNNNACGT/ACGTRYKACGT",
        "lcs;MNNNNNNNNNNNNKLEFIQPLSEW/MKLEFIQPLSEW",
        "lcs;AAAAAA---CCCCCC/AAACCC",
        "lcs;ORIGIN~  1 acgtacgtac gt~ 13 acgtacgtac/     10~ACGTACGTAC",
        "lcs;CCCCTTGGGCCC/CCHHHHEEEECC",
        "lcs;kitten/sitting",
        "lcs;0110/1101",
        "lcs;(())/()()",
        "repeats;ACGTACGT/ACGUACGU/MKVHRDLKPEE",
        "align;ACGTTGCATT" + GAP + "/ACGUUGCAUU",
        "tandem;ACGT" + GAP,
        "lcs --genes;a b c d/d c -b e/a b d",
        "find --both-strands --include TTTC;GGAAAG",
        "motif --exclude W;MKVHRD/MKVHRE/MKWHRD"
      })
  void whatIsMeantGetsNoHint(String command, String sequences) {
    assertThat(hints(run(command, sequences))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/abl", "Homo sapiens/Mus musculus", "EGFR/BRAF", "s_1/s_2", "P1/P2"})
  void aColumnOfNamesIsNoColumnOfSequences(String names) {
    String[] name = names.split("/", -1);
    String table = "column1,column2\n%s,MKVHRDLKP\n%s,MVIHRDAKP\n".formatted(name[0], name[1]);
    assertThat(hints(onTable("lcs --first column1 --second column2", table)))
        .singleElement()
        .asString()
        .contains("\"column1\"", "names, such as \"" + name[0], "\"column2\" with --column");
    assertThat(hints(onTable("lcs --column column2 --id column1", table))).isEmpty();
  }

  @Test
  void aShortSequenceBesideALongOneIsNoName() {
    String table = "peptide,protein\nHRD,MKVHRDLKP\n";
    assertThat(hints(onTable("lcs --first peptide --second protein", table))).isEmpty();
    assertThat(hints(onTable("lcs --first x --second y", "x,y\nACGT,TTACGTTTGA\n"))).isEmpty();
  }

  @Test
  void onlySequencesThatMeetAreHeldAgainstEachOther() throws IOException {
    String table = "id,kind,x,y\na,dna,ACGTT,ACGT\nb,rna,ACGUU,ACGU\na,dna2,ACGT,ACGT\n";
    assertThat(hints(onTable("lcs --first x --second y", table))).isEmpty();
    assertThat(hints(onTable("family --column x --group kind", table))).isEmpty();
    Path rna = Files.writeString(folder.resolve("rna.fa"), ">r\nACGUU\n");
    assertThat(hints(run("lcs --against " + rna, "ACGUA/ACGTA")))
        .singleElement()
        .asString()
        .contains("row 2 (b) of standard input has T", "row 1 (r) of " + rna);
  }

  @Test
  void idsThatRepeatAreCounted() {
    String fasta = ">Bacillus subtilis\nACGT\n>Bacillus cereus\nACGA\n>Bacillus sp.\nACGA\n";
    assertThat(hints(onTable("lcs", fasta)))
        .singleElement()
        .asString()
        .contains("\"Bacillus\" in row 2, and 1 more", "description", "--id");
    assertThat(hints(onTable("lcs --id description", fasta))).isEmpty();
  }

  @Test
  void oneOddRecordAmongLargeGeneOrdersIsNoticed() {
    String usual = "a b c d e f g h i j k";
    assertThat(
            hints(run("lcs --genes", String.join("/", usual, usual, usual, "a b m n o p q r s t"))))
        .singleElement()
        .asString()
        .contains("row 1 (a) and row 4 (d) share only 2 of 10 names");
  }

  @Test
  void theOtherStrandOfRnaWithoutUIsRna() {
    assertThat(run("lcs --both-strands", "UUUUCUUUCC/GGAAAGAAAA").column("Length"))
        .containsExactly("10");
  }
}
