package org.subseq.io.flatfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Header;
import org.subseq.io.Read;

class GenBankTest {
  private static final String RECORD =
      """
      LOCUS       TOY                       24 bp    DNA     circular SYN 01-JAN-2020
      DEFINITION  A toy plasmid,
                  complete sequence.
      ACCESSION   X00001 X00002
      VERSION     X00001.2
      COMMENT     The next line is no keyword:
                  ORIGIN of replication
      FEATURES             Location/Qualifiers
           source          1..24
           gene            complement(join(15..18,
                           20..22))
                           /note="a note that wraps at a slash
                           /gene=trap"
                           /gene="tetR"
           gene            2..9
                           /gene="rep"
      ORIGIN
              1 acgtacgtac gtacgtacgt
             21 ttga
      //
      """;
  private static final String BASES =
      "X00001.2|A toy plasmid, complete sequence|ACGTACGTACGTACGTACGTTTGA";

  @Test
  void aRecordGivesBasesOrGenes() {
    Read bases = Read.of(RECORD);
    assertThat(bases.rows()).containsExactly(BASES);
    assertThat(bases.warnings()).isEmpty();
    Read genes = Read.genes(RECORD);
    assertThat(genes.rows()).containsExactly("X00001.2|A toy plasmid, complete sequence|rep -tetR");
    assertThat(genes.sequenceKind()).isEqualTo(Header.Kind.LIST);
  }

  @Test
  void recordsMayBeJoinedInAnyWay() {
    String open = RECORD.replace("//\n", "");
    String text =
        "GBSYN1.SEQ  Release 1\n\n"
            + RECORD
            + "\n"
            + RECORD.strip()
            + RECORD
            + open
            + "\uFEFF"
            + open;
    Read read = Read.of(text.replace("\n", " \r\n"));
    assertThat(read.rows()).containsExactly(BASES, BASES, BASES, BASES, BASES);
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void theIdFallsBackToAccessionAndLocus() {
    String unversioned = RECORD.replace("X00001.2", ".");
    assertThat(Read.of(unversioned).rows().get(0)).startsWith("X00001|");
    assertThat(Read.of(unversioned.replace("X00001 X00002", "")).rows().get(0)).startsWith("TOY|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <10..>20                             | x a b
          complement(150..160)                 | a -x b
          join(900..1000,1..20)                | a b x
          complement(join(900..1000,1..20))    | -x a b
          join(complement(150..160),900..950)  | a -x b
          join(complement(900..950),complement(150..160)) | a -x b
          complement(join(150..160,900..950))  | a -x b
          complement(150..950)                 | a -x b
          join(complement(900..950),complement(150..160)) trans_splicing= | a b -x
          complement(900..20)                  | -x a b
          T:150..160                           | a x b
          (150.155)..one-of(160,165)           | a x b
          order(150..160,900..950)             | a x b
          join(J00194.1:1..20,150..160)        | a x b
          J00194.1:1..20                       | a b
          150^151                              | a x b
          150                                  | a x b
          900..20                              | a b x
          """)
  void aGeneStandsWhereItsFirstPieceLies(String location, String order) {
    assertThat(
            order("gene 100..120 gene=a", "gene 200..220 gene=b", "gene " + location + " gene=x"))
        .isEqualTo(order);
  }

  @ParameterizedTest
  @ValueSource(strings = {"join(1..5", "1..5)", "1..x", "1-5", "99999999999999999999..5"})
  void aBadLocationIsNamed(String location) {
    Read read = Read.genes(record("gene " + location + " gene=x", "gene 7..9 gene=y"));
    assertThat(read.column("sequence")).containsExactly("y");
    assertThat(read.warnings())
        .containsExactly("A feature whose location cannot be read was left out (line 3 of x)");
  }

  @Test
  void overlappingFeaturesOfOneNameAreOneGene() {
    assertThat(
            order(
                "gene order(5..20,40..60) gene=A locus_tag=T0",
                "gene order(10..20,50..70) gene=A locus_tag=T1",
                "CDS 100..190 gene=B locus_tag=T2",
                "CDS 130..190 gene=B locus_tag=T3",
                "tRNA 200..270 gene=trnL",
                "gene 300..370 gene=trnS",
                "gene 368..440 gene=trnS"))
        .isEqualTo("A B trnL trnS trnS");
  }

  @Test
  void aGeneInAnothersIntronCounts() {
    String inner = "CDS 30..70 product=maturase~K";
    assertThat(order("gene 1..100 gene=trnK", inner)).isEqualTo("trnK maturase_K");
    assertThat(order("gene 1..100 gene=cox1", "CDS join(1..10,90..100) gene=cox1", inner))
        .isEqualTo("cox1 maturase_K");
  }

  @Test
  void aNamedTranscriptCountsWhereNothingElseStandsForIt() {
    assertThat(
            order(
                "misc_RNA 1..50 gene=ssrS",
                "misc_RNA 60..90 product=internal~transcribed~spacer~1",
                "mRNA 100..400 gene=lacZY",
                "CDS 110..200 gene=lacZ",
                "CDS 210..390 gene=lacY",
                "gene 500..600 gene=rnpB",
                "misc_RNA 500..600 gene=rnpB",
                "mRNA 700..800 gene=solo"))
        .isEqualTo("ssrS lacZ lacY rnpB solo");
  }

  @Test
  void aNameMayStandElsewhere() {
    assertThat(order("gene 1..30 ID=gene_cox1 Name=cox1", "tRNA 40..50 note=trnV;~by~similarity"))
        .isEqualTo("cox1 trnV");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          _/product="glycerol-3-~_phosphate kinase"          | glycerol-3-phosphate_kinase |
          _/product="glycerol~_kinase"                       | glycerol_kinase             |
          _/note="lacks the 3" end"~_/gene="a"               | a                           |
          _/note="never closed~_/gene="a"                    | a                           | quote
          _/note="checked by PCR~and more"~_/gene="a"        | a                           | not indented
          _/note="the~origin of it"~_/gene="a"               | a                           | not indented
          _/note="two~     shallow lines"~_/gene="a"         | a                           |
          _/gene="a"~gene 12..15~/gene="b"                   | a b                         |
          """)
  void untidyLinesLoseNoGene(String qualifiers, String names, String warning) {
    String lines = qualifiers.replace("_", " ".repeat(21)).replace('~', '\n') + "\n";
    Read read =
        Read.genes(record("CDS 1..9", "gene 20..29 gene=z").replace("1..9\n", "1..9\n" + lines));
    assertThat(read.column("sequence")).containsExactly(names + " z");
    assertThat(read.warnings()).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @Test
  void idsTellRecordsApart() {
    for (String useless : new String[] {".0", "unknown.1", "<unknown id>", "1"}) {
      String text = RECORD.replace("X00001.2", useless).replace("X00001 X00002", "");
      assertThat(Read.of(text).column("id")).containsExactly("TOY");
    }
    assertThat(
            Read.of("LOCUS       NODE_7_cov_31.402214 bp   DNA\n01-JAN-2020\nORIGIN\n 1 acgt\n//\n")
                .rows())
        .containsExactly("NODE_7_cov_31.40221||ACGT");
  }

  @Test
  void aRecordWithoutItsFirstLineDoesNotVanish() {
    assertRefusal("x" + RECORD + RECORD)
        .startsWith("Line 1 of x belongs to a record that does not");
    String headless = RECORD.substring(RECORD.indexOf("DEFINITION"));
    assertRefusal(headless).startsWith("Line 7 of x belongs to a record");
    assertRefusal(RECORD + headless + RECORD).startsWith("Line 27 of x belongs to a record");
  }

  @Test
  void aGeneAndItsProductsCountOnce() {
    assertThat(
            order(
                "CDS 10..90 gene=a",
                "gene 10..95 gene=a",
                "CDS join(10..20,50..90) gene=a",
                "gene 100..200 locus_tag=T1",
                "CDS 110..190 locus_tag=T1 gene=b",
                "gene 300..400 gene=c",
                "CDS 310..390 product=enzyme",
                "gene 500..600 gene=a"))
        .isEqualTo("a b c a");
  }

  @Test
  void productsWithoutAGeneFeatureCountToo() {
    assertThat(
            order(
                "tRNA 1..70 locus_tag=T0 product=tRNA-Phe",
                "gene complement(100..900) gene=trnK",
                "CDS complement(200..800) gene=matK",
                "CDS 1000..1100 locus_tag=T2 product=hypothetical~protein",
                "CDS 1200..1300 product=hypothetical~protein protein_id=P1.1",
                "misc_feature 1400..1500 gene=other"))
        .isEqualTo("tRNA-Phe -trnK -matK T2 P1.1");
  }

  @Test
  void aNameStaysOneToken() {
    assertThat(
            order(
                "gene complement(1..9) gene=16S~rRNA",
                "gene 10..19 gene=Su(z)2,~b;c",
                "gene 20..29 gene=-1"))
        .isEqualTo("-16S_rRNA Su(z)2_b_c _1");
  }

  @Test
  void whatARecordLacksIsMissing() {
    String contig =
        RECORD.substring(0, RECORD.indexOf("ORIGIN\n")) + "CONTIG      join(A1.1:1..24)\n//\n";
    assertThat(Read.of(contig).rows()).singleElement().asString().endsWith("|?");
    assertThat(Read.of(contig).warnings()).singleElement().asString().contains("GenBank (full)");
    assertThat(Read.genes(contig).rows()).singleElement().asString().endsWith("|rep -tetR");
    Read nameless = Read.genes(record("CDS 1..9"));
    assertThat(nameless.rows()).containsExactly("T||?");
    assertThat(nameless.warnings().toString()).contains("without any name", "names no genes");
  }

  @Test
  void damageIsNoticed() {
    for (String end : new String[] {"21 tt", "gtacgtacgt\n", "ORIGIN\n", "/gene=\"rep"}) {
      String cut = RECORD.substring(0, RECORD.indexOf(end) + end.length());
      assertRefusal(RECORD + cut).startsWith("Line 21 of x").contains("cut short");
      assertRefusal(() -> Read.genes(cut)).contains("cut short");
    }
    assertThat(Read.of(RECORD.replace("ttga", "tt")).warnings().toString()).contains("LOCUS line");
    assertRefusal(RECORD + ">a\nACGT\n").startsWith("Line 21 of x starts a FASTA record");
    assertRefusal(RECORD.replace("ttga\n", "ttga")).startsWith("Line 19 of x has > or /");
    assertRefusal(RECORD.indent(4)).contains("indented");
  }

  private static String order(String... features) {
    return Read.genes(record(features)).rows().get(0).substring("T||".length());
  }

  /** Each feature is its key, location and qualifiers; ~ stands for a space. */
  private static String record(String... features) {
    StringBuilder text = new StringBuilder("LOCUS       T 2000 bp\nFEATURES\n");
    for (String feature : features) {
      String[] words = feature.split(" ", -1);
      text.append(String.format("     %-16s%s\n", words[0], words[1]));
      for (int i = 2; i < words.length; i++) {
        String qualifier = words[i].replace("=", "=\"").replace('~', ' ');
        text.append(" ".repeat(21)).append('/').append(qualifier).append("\"\n");
      }
    }
    return text + "//\n";
  }
}
