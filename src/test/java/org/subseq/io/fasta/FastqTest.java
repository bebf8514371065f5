package org.subseq.io.fasta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;

class FastqTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@r1 first\nACGT\n+\n>III\n@r2\nGN\n+\n@I\n",
        "@r1 first\r\nACGT\r\n+r1 first\r\n\"#;!\r\n\r\n@r2\r\nGN\r\n+r2\r\n+I",
        "@r1 first\nAC\nG\nT\n+\nII\n@I\n@r2\nGN\n+\nII\n\n"
      })
  void qualitiesAreNeverTakenForTitles(String text) {
    Read read = Read.of(Read.gzip(text));
    assertThat(read.rows()).containsExactly("r1|first|ACGT", "r2||GN");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void readsMayBeEmptyOrLong() {
    assertThat(Read.of("@a\n\n+\n\n@b\nA\n+\nI\n").rows()).containsExactly("a||", "b||A");
    String bases = "ACGT".repeat(50_000);
    assertThat(Read.of("@r\n" + bases + "\n+\n" + "@".repeat(bases.length())).rows())
        .containsExactly("r||" + bases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @a~ACGT~                       | Line 1 of x starts a FASTQ record that is cut short
          @a~ACGT~+~II~                  | Line 1 of x starts a FASTQ record that is cut short
          @a~ACGT~+~III~@b~AC~+~II~      | Line 1 of x starts a FASTQ record whose 4 bases
          @a~ACGT~@b~AC~+~II~            | Line 3 of x should hold a FASTQ record's bases
          @a~ACGT~+~IIII~AC~+~II~        | Line 5 of x should start a FASTQ record
          @a~ACGT~+b~IIII~               | Line 3 of x names another FASTQ record
          """)
  void damageIsNamed(String text, String message) {
    assertRefusal(text.replace('~', '\n')).startsWith(message);
  }
}
