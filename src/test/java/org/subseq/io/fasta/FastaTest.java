package org.subseq.io.fasta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;

class FastaTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ">a 5'->3' strand\nACGTAC\nGT\n>b\nTT\n",
        ">a 5'->3' strand\r\nACGTAC\r\nGT\r\n>b\r\nTT",
        ">a 5'->3' strand\rACGTAC\rGT\r>b\rTT\r",
        "\n\n> a\t5'->3' strand \n\nACGTAC \n \nGT\t\n>b\nTT\n\n",
        "  >a 5'->3' strand\n  ACG TAC\n  GT\n  >b\n  TT\n",
        "\uFEFF>a 5'->3' strand\nACGT\u00a0ACGT\n\uFEFF>b\nTT\n",
        "# made by a \"tool\n>a 5'->3' strand\nACGTACGT\n>b\nTT\n"
      })
  void layoutDoesNotMatter(String text) {
    Read read = Read.of(text);
    assertThat(read.header().names()).containsExactly("id", "description", "sequence");
    assertThat(read.rows()).containsExactly("a|5'->3' strand|ACGTACGT", "b||TT");
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "        1 ACGTACGTAC GTACGTACGT\n       21 TTG\n",
        "ACGTACGTACGTACGTACGT 20\nTTG 23\n",
        "1 ACGTACGTACGTACGTACGT 20\n21 TTG 23\n",
        "        10         20\nACGTACGTAC GTACGTACGT\n\nTTG\n"
      })
  void positionNumbersAreLeftOut(String body) {
    Read read = Read.of(">a\n" + body);
    assertThat(read.rows()).containsExactly("a||ACGTACGTACGTACGTACGTTTG");
    assertThat(read.warnings())
        .containsExactly("Position numbers in a record were left out (line 1 of x)");
  }

  @Test
  void otherAlphabetsSurvive() {
    Read read =
        Read.of(
            """
            >topology
            UU22HH
            2222
            >blocks
            1111111111 HHHHH22222 22
            >aligned
            ac-G.T*
            >runs
            1^20 2^30
            H^4
            >structure
            <<..>>ab
            >folded
            ((..)) ( -1.20)
            """);
    assertThat(read.rows())
        .containsExactly(
            "topology||UU22HH2222",
            "blocks||1111111111HHHHH2222222",
            "aligned||ac-G.T*",
            "runs||1^20 2^30 H^4",
            "structure||<<..>>ab",
            "folded||((..))(-1.20)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >a~GGGCGAAAGCCC~((((....)))) ( -5.40)~            | a;;GGGCGAAAGCCC | structure
          >a~GGGCGA~AAGCCC~((((..~......~.. ( 0.00)~        | a;;GGGCGAAAGCCC | structure
          >a~GGGCGA~(((...~AAGCCC~......~                   | a;;GGGCGAAAGCCC | structure
          >a~ACGT~=~                                        | a;;ACGT         | XMFA
          >a~ACGT~//~                                       | a;;ACGT         | ends a record
          >a,,~ACGT,,~,,~AC,,~                              | a;;ACGTAC       | spreadsheet
          ">a x, y";~ACGT;~                                 | a;x, y;ACGT     | spreadsheet
          >a~Sequence unavailable~                          | a;;?            | missing
          >a~No UTR is annotated for this transcript~       | a;;?            | missing
          >a~UUUUUU~H222~                                   | a;;UUUUUUH222   |
          >a~ACGTAC~seq_2~AC~                               | a;;ACGTACseq_2AC | like a title
          >a~ATG~!CG~                                       | a;;ATG!CG       |
          >a x,~AC~..--~                                    | a;x,;AC..--     |
          """)
  void onlyResiduesBecomeTheSequence(String text, String row, String warning) {
    Read read = Read.of(text.replace('~', '\n'));
    assertThat(read.rows()).containsExactly(row.replace(';', '|'));
    assertThat(read.warnings()).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @Test
  void recordsOfOtherFormatsAreNoResidues() {
    assertRefusal(">a\nAC\n@r\nAC\n+\nII\n").startsWith("Line 3 of x starts a record of another");
    assertRefusal(">a\nAC\nLOCUS  b 2 bp DNA\n")
        .startsWith("Line 3 of x starts a record of another");
  }

  @Test
  void duplicateAndEmptyRecordsAreKept() {
    Read read = Read.of(">a\nA\n>a\n>\nC\n>\n");
    assertThat(read.rows()).containsExactly("a||A", "a||", "||C", "||");
    assertThat(read.warnings())
        .singleElement()
        .asString()
        .endsWith("of length 0 (line 3 of x, and 1 more)");
  }

  @Test
  void whatIsLeftOutIsReported() {
    Read read = Read.of("My proteins, 2024\n>a one, two\n;old\nMKV\n!x\nLL\n>b\nalpha to beta\n");
    assertThat(read.rows()).containsExactly("a|one, two|MKVLL", "b||alphatobeta");
    assertThat(read.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("before the first record", "line 1"),
            second -> assertThat(second).contains("comment", "line 3 of x, and 1 more"),
            third -> assertThat(third).contains("words were joined", "line 7"));
  }

  @Test
  void sequencesAreNeverLostOrMerged() {
    assertRefusal("ACGTACGT\n>b\nTT\n").startsWith("Line 1 of x holds a sequence without a name");
    assertRefusal(">a\r\nAC\r\nGT>b two\r\nTT\r\n").startsWith("Line 3 of x has \">b two\" inside");
    assertRefusal("ACGTACGTAC".repeat(6) + "\nGGTT\n")
        .contains("Line 1", "should name the columns", ">name");
  }

  @Test
  void linesMayCrossBuffers() {
    for (int length = 65_528; length < 65_538; length++) {
      String sequence = "A".repeat(length);
      assertThat(Read.of(">a\r\n" + sequence + "\r\nC\r\n>b\r\n" + sequence.repeat(3)).rows())
          .containsExactly("a||" + sequence + "C", "b||" + sequence.repeat(3));
      assertRefusal(">a\r\n" + sequence + "\r\nC>b\r\n").startsWith("Line 3 ");
    }
  }

  @Test
  void anEmptyFileIsAnEmptyTable() {
    for (String text : new String[] {"", "\uFEFF", " \r\n\n"}) {
      assertThat(Read.of(text).rows()).isEmpty();
      assertThat(Read.of(text).header().source()).isEqualTo("x (an empty file)");
    }
  }
}
