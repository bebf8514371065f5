package org.subseq.io.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.io.Read;

class FeatureRowsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          atgaaataa    | 1..9                                              | MK   |
          ttatttcat    | complement(1..9)                                  | MK   |
          atgccaaataa  | join(1..3,6..11)                                  | MK   |
          aataaatga    | 6..5                                              | MK   |
          gtgatatgaaga | 1..12 /transl_table=2                             | MMW  |
          gtgatataa    | <1..9 /transl_table=11                            | VI   |
          cgtgatataa   | <1..10 /codon_start=2 /transl_table=11            | VI   |
          atgaaata     | 1..8 /transl_except=(pos:7..8,aa:TERM)            | MK   |
          atgtgaaaa    | 1..9 /transl_except=(pos:4..6,aa:Sec)             | MUK  |
          ttttcacat    | complement(1..9) /transl_except=(pos:complement(4..6),aa:Sec) | MUK |
          atggcnraygc  | 1..>11                                            | MABA |
          atgtgatga    | 1..9 /transl_table=28                             | MW   |
          atgaaataa    | 1..9 /translation="MK"                            | MK   |
          atgaaataa    | 1..9 /translation="MR"                            | MK   | At residue 2 the bases give K by genetic code 1, and the record's translation has R
          acgaaataa    | 1..9 /translation="MK" /exception="editing"       | MK   | explains by editing; this is the record's own
          atgaaataa    | join(1..3,Z1.1:1..6) /translation="MR"            | MR   | in another record
          atgtaaaaa    | 1..9                                              | M*K  | Codon 2 is a stop
          atgaaataa    | 1..12                                             | ?    | beyond the record's sequence
          atgaaataa    | 1..9 /transl_table=7                              | ?    | no genetic code 7
          """)
  void aProteinIsTheRecordsOwnOrSaysWhyNot(String bases, String cds, String protein, String note) {
    Read read = Read.features(record(bases, "CDS " + cds + " /gene=\"a\""), true, "a");
    assertThat(read.column("sequence")).containsExactly(protein);
    assertThat(read.column("note").get(0))
        .matches(said -> note == null ? said.isEmpty() : said.contains(note));
    assertThat(read.warnings())
        .hasSize(note == null || protein.equals("MR") || cds.contains("exception") ? 0 : 1);
  }

  @Test
  void realRecordsGiveTheirOwnTranslations() throws IOException {
    String text = Files.readString(Path.of("examples/data/lac-operon.gb"));
    Read read = Read.features(text, true, "CDS");
    assertThat(read.column("sequence"))
        .hasSize(6)
        .allMatch(
            protein -> text.replaceAll("\\s", "").contains("/translation=\"" + protein + '"'));
    assertThat(read.column("note")).containsOnly("");
  }

  @Test
  void aNameFindsTheProductAndNotTheIntrons() {
    String text =
        record(
            "atgccaaataaggt",
            "gene 1..11 /gene=\"cox1\" /gene_synonym=\"COI;CO1\"",
            "CDS join(1..3,6..11) /gene=\"cox1\" /product=\"oxidase~I\"",
            "D-loop complement(12..14)");
    for (String name : new String[] {"COX1", "co1", "oxidase I", "oxidase_I", "cds"}) {
      assertThat(Read.features(text, false, name).rows())
          .containsExactly("T||ATGAAATAA|cox1|join(1..3,6..11)|");
    }
    assertThat(Read.features(text, false, "d-loop").rows())
        .containsExactly("T||ACC|D-loop|complement(12..14)|");
    assertThat(Read.features(text, true, "D-loop").column("note").get(0)).contains("no CDS");
  }

  @Test
  void aRecordWithoutTheFeatureIsCounted() {
    String with = record("atg", "gene 1..3 /gene=\"a\"");
    String without = record("atg", "gene 1..3 /gene=\"b\"");
    Read read = Read.features(without + with + without, false, "a");
    assertThat(read.rows()).hasSize(1);
    assertThat(read.warnings())
        .singleElement()
        .asString()
        .contains("no feature \"a\"", "genes \"b\"", "and 1 more");
    assertRefusal(() -> Read.features(">a\nACGT\n", false, "a"))
        .contains("FASTA, which has no features");
  }

  /** Each feature is its key, location and qualifiers; ~ stands for a space. */
  private static String record(String bases, String... features) {
    StringBuilder text = new StringBuilder("LOCUS       T " + bases.length() + " bp\nFEATURES\n");
    for (String feature : features) {
      text.append("     ").append(feature.replace(" /", "\n" + " ".repeat(21) + "/")).append('\n');
    }
    return text.toString().replace('~', ' ') + "ORIGIN\n 1 " + bases + "\n//\n";
  }
}
