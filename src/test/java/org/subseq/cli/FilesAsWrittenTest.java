package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and cells in the habits of particular programs, suppliers and textbooks. */
class FilesAsWrittenTest {
  private static final String BLOCK = "a  ACGTAC%s\nb  ACGTTC\n   **** *\n\n";

  private static Invocation run(String command, String file) {
    return Invocation.of(file, (command + " -").split(" "));
  }

  private static Invocation pair(String command, String first, String second) {
    return run(command, "id,sequence\na,\"%s\"\nb,\"%s\"\n".formatted(first, second));
  }

  @ParameterizedTest
  @ValueSource(strings = {"CASSPEPGQYF", "AREFLKDAG", "ACGTacgtAC"})
  void aListKeepsAFirstSequenceThatHoldsAWord(String first) {
    assertThat(run("read", first + "\nCASSLGQAYEQYF\nCASSIRSSYEQYF\n").column("sequence"))
        .startsWith(first)
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "RGD,true",
    "Ac-SIINFEKL,true",
    "MKVLUAGIVG,true",
    "PEPTIDEK,true",
    "AM(ox)LEK,true",
    "CDR3,false",
    "PEPTIDES,false",
    "AASEQ,false",
    "Epitope,false"
  })
  void aHeaderThatMayBeAPeptideIsNamed(String first, boolean doubted) {
    Invocation run = run("lcs --all-pairs", first + "\nGILGFVFTLAA\nNLVPMVATVAA\n");
    assertThat(run.rows()).hasSize(1);
    assertThat(run.err().contains("read as the column names")).isEqualTo(doubted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "| id | sequence |\n|---|:--|\n| a | GGGCAAGCCC |\n| b | GGGCUUGCCC |\n",
        "id  sequence\n--  --------\na   GGGCAAGCCC\nb   GGGCUUGCCC\n",
        "id,sequence\na,GGGCAAGCCC\nname,sequence\nb,GGGCUUGCCC\n",
        "file,id,sequence\nf,a,GGGCAAGCCC\ng,id,sequence\ng,b,GGGCUUGCCC\n",
        ">a,GGGCAAGCCC\n>b\tGGGCUUGCCC\n",
        "\">a\nGGGCAAGCCC\"\n\">b\nGGGCUUGCCC\"\n",
        "==> a.fa <==\n>a\nGGGCAAGCCC\n\n==> b.fa <==\n>b\nGGGCUUGCCC\n",
        ">a\nGGGCAAGCCC ((((..))))\n>b\nGGGCUUGCCC\n((((..)))) #S\n",
        ">a\nGGGCAAGCCC\n((AA..))aa\n>b\nGGGCUUGCCC\n((AA..))aa\n",
        "MAFFT (v7.4) alignment\n\na  GGGCAAGCCC\nb  GGGCUUGCCC\n"
      })
  void onlyTheSequencesAreCompared(String file) {
    assertThat(run("lcs", file).onlyRow())
        .containsEntry("Solution", "GGGCGCCC")
        .containsEntry("Similarity", "0.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      value = {
        "(AGAT)₁₂/(AGAT)¹⁰/40",
        "(AGAT){12}/10(AGAT)/40",
        "AGAT*12/AGATx10/40",
        "Quies:40 TssA:3 Enh:5/Quies=30 Enh=9 TssA=1/35",
        "Quies40 TssA3 Enh5/Quies(30) Enh(9) TssA(1)/35",
        "H:40 E:3/H30E9/33"
      })
  void countsInOtherStyles(String first, String second, String length) {
    assertThat(pair("run-length --notation runs", first, second).column("Length"))
        .containsExactly(length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(AGAT)n", "[AATG]9.3", "(CAG)10-12"})
  void aVagueCountIsRefused(String allele) {
    assertThat(pair("lcs", allele, "AGAT").onlyRow().get("Note")).contains("one whole count");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a > -b > c", "a->-b->c", "a → -b → c", "a(+) b(-) c(+)", "(a -b)(+c)"})
  void geneListsWithArrowsSignsAndCircles(String list) {
    assertThat(pair("lcs --genes --strand keep", list, "a -b c").onlyRow())
        .containsEntry("Length", "3")
        .containsEntry("Similarity", "1.0");
    assertThat(run("read --genes", ">A\n(+1 -2)(+3 +4)\n").column("sequence"))
        .containsExactly("+1 -2 +3 +4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"TBD", "undefined", "(blank)", "FALSE", "Not sequenced", "Entry not found"})
  void wordsForNoSequence(String word) {
    assertThat(pair("lcs", "CASSNAEQF", word).column("Status")).containsExactly("missing");
  }

  @ParameterizedTest
  @CsvSource({
    "lcs,AM[+15.99]LEK,the tag",
    "lcs,/5Phos/ACGT,the tag",
    "lcs,K.AMLEK.A,neighbouring residue",
    "lcs,Ac-AMLEK-NH2,end group",
    "lcs,FAM-ACGT-BHQ1,end group",
    "lcs,Ala-Met-Leu,three-letter",
    "lcs,ATG..C......,mostly dots",
    "lcs,-----C------,mostly hyphens",
    "lcs --genes,cox1|cox2|atp8,read as one name",
    "motif --exclude G|AATTC,GAATTC,two motifs"
  })
  void whatIsNoResidueIsNamed(String command, String cell, String hint) {
    assertThat(pair(command, "ATGGCTAAAGGT", cell).err()).contains(hint);
  }

  @Test
  void anOrdinaryAlignmentOrTrackGetsNoWarning() {
    assertThat(pair("lcs", "ATGGCTAAAGGT", "-------AAGGT").err()).isEmpty();
    assertThat(pair("lcs", "H-AMLEKFAM-", "HGAM-EK-AMC").err()).isEmpty();
    assertThat(run("read", ">a\nSSSSSSSSUUUUUUUUUUUUUUUU\nUU1111BBBBBB222bbbhhhS\n").err())
        .isEmpty();
    assertThat(run("read", ">a\nMKVLAAGIVGLLLA\nCCHHHHHHHEEECC\n").err())
        .contains("secondary structure");
  }

  @ParameterizedTest
  @ValueSource(strings = {"G↓AATTC", "G▼AATT▲C"})
  void anArrowInAMotifMarksACut(String site) {
    assertThat(pair("find --include " + site, "TTGAATTC", "AA").column("Start"))
        .containsExactly("3");
  }

  @Test
  void aSequenceWithoutTOrUIsOfTheMotifsKindOrAProtein() {
    for (String motif : List.of("UUUCC", "TTTCC")) {
      assertThat(run("find --both-strands --include " + motif, ">a\nGGAAAGAAAA\n").onlyRow())
          .containsEntry("Match", motif)
          .containsEntry("End", "5");
    }
    Invocation protein = run("find --both-strands --include GHK", ">a\nGAGHKAGMDCAG\n");
    assertThat(protein.column("Orientation")).containsExactly("forward");
    assertThat(protein.err()).contains("no DNA or RNA");
  }

  @Test
  void theReaderTakesAColumnOfPeptides() {
    assertThat(run("read", "Peptide\nRGD\nYIGSR\n").column("sequence"))
        .containsExactly("RGD", "YIGSR");
  }

  @Test
  void annotationLosesNoGene() {
    String record =
        """
        LOCUS       A 120 bp DNA
        FEATURES             Location/Qualifiers
             CDS             1..9
                             /product="serine/
                             threonine kinase"
                             /note="see the
        COMMENT above"
             V_segment       20..30
                             /gene="IGHV1"
        //
        """;
    assertThat(run("read --genes", record).column("sequence"))
        .containsExactly("serine/threonine_kinase IGHV1");
    String augustus =
        "c AUGUSTUS gene 1 80 1 + . g1\nc AUGUSTUS transcript 1 80 1 + . g1.t1\nc AUGUSTUS gene 90 99 1 - . g2\n";
    assertThat(run("read --genes", augustus.replace(' ', '\t')).column("sequence"))
        .containsExactly("g1 -g2");
    assertThat(run("read", "Query  1  MKV-LA  5\nSbjct  1  MKVILA  6\n").refusal())
        .contains("BLAST");
  }

  @Test
  void aClustalFileThatHasLostBlocksSaysSo() {
    String start = "CLUSTAL W\n\n" + BLOCK.formatted(" 6");
    assertThat(run("read", start + BLOCK.formatted(" 12")).err()).isEmpty();
    assertThat(run("read", start + "a  ACGTAC\nb  CATGCA\n         \n").err()).isEmpty();
    assertThat(run("read", start + BLOCK.formatted(" 18")).err())
        .contains("numbers jump", "line 7");
    assertThat(run("read", start + "a  ACGTAC\nb  ACGTTC\n").err()).contains("may be cut short");
    String ranges = "CLUSTAL W\n\na/1-%d  ACGTAC\nb/3-%d  ACG-TC\n\n";
    assertThat(run("read", ranges.formatted(6, 7)).err()).isEmpty();
    assertThat(run("read", ranges.formatted(7, 8)).err()).contains("ranges in their names");
  }

  @Test
  void bedAndGffAreWrittenAsEachOther() {
    String bed = "chr1\t0\t80\tabcA\t7\t+\nchr2\t89\t180\tabcB\t0\t-\n";
    Invocation gff = run("write --format gff3", "track name=x\n" + bed);
    assertThat(gff.out()).contains("\tregion\t1\t80\t7\t+\t", "\t90\t180\t", "Name=abcB");
    assertThat(run("write --format bed", gff.out()).out()).isEqualTo(bed);
    Invocation gtf =
        run("write --format bed", "c\ts\texon\t5\t9\t.\t-\t.\tgene_id \"g\"; gene_name \"x\";\n");
    assertThat(gtf.out()).isEqualTo("c\t4\t9\tx\t0\t-\n");
    assertThat(gtf.err()).contains("only its name");
    assertThat(run("write --format gff3", bed + "chr2\t9\t3\tx\t0\t+\n").refusal())
        .contains("Line 3");
  }
}
