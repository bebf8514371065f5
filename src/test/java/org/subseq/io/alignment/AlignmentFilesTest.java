package org.subseq.io.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;

class AlignmentFilesTest {
  private static final String BLOCKS =
      "\n\nalpha  MKV-\nbeta   MKVI\n       *** \n\nalpha  LA\nbeta   LS\n";
  private static final String NEXUS = "#NEXUS\nbegin data; dimensions ntax=2 nchar=6;\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CLUSTAL W (1.83) multiple sequence alignment" + BLOCKS,
        "PROBCONS version 1.12 multiple sequence alignment" + BLOCKS,
        "Kalign (2.0) alignment in ClustalW format" + BLOCKS,
        "MUSCLE (3.8) multiple sequence alignment" + BLOCKS,
        BLOCKS,
        "CLUSTAL\n\nalpha 1 MKV- 3\nbeta 1 MKVI 4\n\nalpha 4 LA 5\nbeta 5 LS 6\n",
        "# STOCKHOLM 1.0\n#=GF SQ 2\nalpha MKV.\n#=GR alpha SS HHHH\nbeta MKVI\n\nalpha LA\nbeta LS\n//",
        " 2 6\nalpha     MKV-\nbeta      MKVI\n\n          LA\n          LS\n",
        "2 6\nalpha     MKV-\nLA\nbeta      MKVI\nLS\n",
        "2 6\nalpha MKV- LA\nbeta MKVI LS\n1\n(alpha,beta);\n",
        "2 6 I\nalpha MKV-\nbeta MKVI\nalpha LA\nbeta LS\n",
        "2 6\n\nalpha\nMKV-LA\nbeta\nMKVILS\n",
        NEXUS + "format gap=~;\nmatrix\nalpha MKV~\nLA [a [nested]\ncomment]\n'beta' MKVILS;\nend;",
        NEXUS
            + "FORMAT INTERLEAVE MATCHCHAR = .;\nMATRIX\nalpha MKV-\nbeta ...I\n\nalpha LA\nBeta .S\n;",
        "#nexus\nbegin taxa; dimensions ntax=2; taxlabels alpha 'be;ta'; end;\nbegin characters;\n"
            + "dimensions nchar=6; matrix alpha MKV-LA beta MKVILS; end;\nbegin trees; tree t=(a,b); end;",
        """
        PileUp
         x MSF: 6 Type: P Check: 1 ..
         Name: alpha Len: 6
         Name: beta oo Len: 6
        //
              1  4
        alpha MK V.
        beta  MK VI

        alpha LA
        beta  LS
        """,
        ">alpha\nMKV-LA\n>beta\nMKVILS\n"
      })
  void everyLayoutGivesTheSameRows(String text) {
    for (String end : new String[] {"\n", "\r\n", " \r"}) {
      Read read = Read.of(text.replace("\n", end));
      assertThat(read.rows()).containsExactly("alpha||MKV-LA", "beta||MKVILS");
      assertThat(read.warnings()).isEmpty();
    }
    Read titled =
        Read.of("My kinases, aligned\n\n" + (text.equals(BLOCKS) ? "CLUSTAL" : "") + text);
    assertThat(titled.rows()).containsExactly("alpha||MKV-LA", "beta||MKVILS");
    assertThat(titled.warnings()).singleElement().asString().contains("before the first record");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CLUSTAL W~~a AC~b AC~~a GT~                   | Line 4 of x ends the aligned sequence "b" after 2 columns, but the longest has 4
          CLUSTAL W~~a AC~b AC~~a GT~c GT~              | Line 7 of x has "c" where the first block has "b"
          CLUSTAL W~~a AC~b~                            | Line 4 of x should hold a name and its part
          CLUSTAL W~                                    | holds no sequence
          '# STOCKHOLM 1.0~a ACGT~'                     | without its closing //
          3 4~a ACGT~b ACGT~                            | announces 3 sequences, but only 2 follow
          1 4~a ACGT~b ACGT~                            | announces 1 sequences, but more lines follow
          2 4~a ACGT~b ACG~                             | Line 3 of x ends the aligned sequence "b" after 3 columns, but line 1 says 4
          2 4~a AC~g T~c A~GTA~                         | could be interleaved or sequential
          6000000 4~a ACGT~                             | limit of 5,000,000 sequences
          2 400000000~a ACGT~                           | limit of 300,000,000 symbols
          '#NEXUS~begin trees; tree t=(a,b); end;'      | without a matrix
          '#NEXUS~begin data;dimensions ntax=2 nchar=2;matrix~a AC;'        | 1 sequences, but NTAX says 2
          '#NEXUS~begin data;dimensions ntax=1 nchar=2;matrix~a AC~'        | cut short
          '#NEXUS~begin data;dimensions ntax=1 nchar=2;matrix~a ACG;'       | Line 3 of x does not end the sequence "a"
          '#NEXUS~begin data;format transpose;matrix~a AC;'                 | TRANSPOSE
          '#NEXUS~[open~'                               | Line 2 of x opens a comment
          x MSF: 4 Type: N~Name: a Len: 4~//~a AC~      | Line 4 of x ends the aligned sequence "a" after 2 columns
          x MSF: 2 Type: N~Name: a Len: 2~//~a AC~b AC~ | Line 5 of x starts with "b"
          """)
  void damageIsNamed(String text, String message) {
    assertRefusal(text.replace('~', '\n')).contains(message);
  }

  @Test
  void phylipNamesMayFillTenColumns() {
    assertThat(Read.of("2 4\nHesperorniCGTT\nB. virginiTAAT\n").rows())
        .containsExactly("Hesperorni||CGTT", "B. virgini||TAAT");
    assertThat(Read.of("2 4 S\na AC\ng T\nc A\nGTA\n").rows())
        .containsExactly("a||ACgT", "c||AGTA");
  }

  @Test
  void shortenedNamesMayRepeat() {
    assertThat(Read.of("CLUSTAL W\n\na AC\nb GG\nb TT\n\na A\nb G\nb T\n").rows())
        .containsExactly("a||ACA", "b||GGG", "b||TTT");
  }

  @Test
  void severalAlignmentsFollowEachOther() {
    Read read = Read.of("# STOCKHOLM 1.0\n#=GS a DE a toy\na AC\n//\n# STOCKHOLM 1.0\na GGG\n//\n");
    assertThat(read.rows()).containsExactly("a|a toy|AC", "a||GGG");
    assertThat(read.warnings()).singleElement().asString().contains("further alignment", "line 5");
    assertThat(Read.of("1 2\na AC\n1 3\na GGG\n").rows()).containsExactly("a||AC", "a||GGG");
  }

  @Test
  void aSetOfStatesIsOneSymbol() {
    assertThat(
            Read.of(NEXUS + "format datatype=dna; matrix a AC{AG}T(CT)? 'b''s x' ACGTAC;").rows())
        .containsExactly("a||ACRTY?", "b's x||ACGTAC");
  }

  @Test
  void dotsRepeatTheFirstRowOnlyIfTheyCannotBeGaps() {
    for (String form :
        new String[] {">a\n%s\n>b\n%s\n", "2 8\na %s\nb %s\n", "CLUSTAL\na %s\nb %s\n"}) {
      Read same = Read.of(form.replaceFirst("%s", "ATGGCTAA").replace("%s", "..C...-."));
      assertThat(same.column("sequence")).containsExactly("ATGGCTAA", "ATCGCT-A");
      assertThat(same.warnings()).singleElement().asString().startsWith("Dots were read");
      Read gaps = Read.of(form.replaceFirst("%s", "ATGGCTAA").replace("%s", "..GG...."));
      assertThat(gaps.column("sequence")).containsExactly("ATGGCTAA", "..GG....");
    }
  }

  @Test
  void anAlignmentHasNoGenes() {
    assertRefusal(() -> Read.genes("CLUSTAL" + BLOCKS)).contains("Clustal", "no genes");
  }
}
