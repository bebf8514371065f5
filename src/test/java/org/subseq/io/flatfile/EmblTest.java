package org.subseq.io.flatfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.subseq.io.Read;

class EmblTest {
  private static final String RECORD =
      """
      ID   X00001; SV 2; circular; genomic DNA; STD; SYN; 14 BP.
      XX
      AC   X00001; X00002;
      DE   A toy plasmid,
      DE   complete sequence.
      FH   Key             Location/Qualifiers
      FT   CDS             complement(join(3..5,
      FT                   9..14))
      FT                   /gene="tetR"
      FT   gene            1..2
      FT                   /gene="rep"
      SQ   Sequence 14 BP; 4 A; 3 C; 1 G; 6 T; 0 other;
           acttacgttt tcat                                                        14
      //
      """;

  @Test
  void aRecordGivesBasesGenesOrFeatures() {
    String row = "X00001.2|A toy plasmid, complete sequence|";
    assertThat(Read.of(RECORD + RECORD).rows())
        .containsExactly(row + "ACTTACGTTTTCAT", row + "ACTTACGTTTTCAT");
    assertThat(Read.genes(RECORD).rows()).containsExactly(row + "rep -tetR");
    assertThat(Read.features(RECORD, true, "tetR").column("sequence")).containsExactly("MK");
  }

  @Test
  void theVersionMayHaveItsOwnLine() {
    String text =
        "ID   HSFAU  standard; RNA; HUM; 4 BP.\nAC   X65923;\nSV   X65923.1\nSQ\n  acgt 4\n//\n";
    assertThat(Read.of(text).rows()).containsExactly("X65923.1||ACGT");
  }

  @Test
  void uniProtGivesWhatItsFastaFileWould() {
    String text =
        """
        ID   TOY_HUMAN               Reviewed;          12 AA.
        AC   P99990; P00001;
        DE   RecName: Full=Toy protein {ECO:0000305};
        DE   AltName: Full=Other;
        FT   DOMAIN          3..6
        FT                   /note="Middle"
        SQ   SEQUENCE   12 AA;  1300 MW;  8EE9689E0102506B CRC64;
             MGDVEKGKKI FI
        //
        """;
    assertThat(Read.of(text).rows()).containsExactly("P99990|Toy protein|MGDVEKGKKIFI");
    assertThat(Read.features(text, false, "domain").column("sequence")).containsExactly("DVEK");
  }

  @Test
  void damageIsNoticed() {
    assertRefusal(RECORD.substring(0, RECORD.indexOf(" tcat"))).contains("Line 1", "cut short");
    assertRefusal(RECORD + RECORD.substring(1)).startsWith("Line 26 of x belongs to a record");
    assertThat(Read.of(RECORD.replace(" tcat", "")).warnings().toString()).contains("its ID line");
  }

  @Test
  void aTableMayHaveAColumnId() {
    assertThat(Read.of("ID\tsequence\nAC\tACGT\n").rows()).containsExactly("AC|ACGT");
  }
}
