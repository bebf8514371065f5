package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;
import static org.subseq.io.Read.gzip;
import static org.subseq.io.Read.join;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;

class EncodingsTest {
  private static final String FASTA = ">a Müller’s\nACGT\n>b\nGG\n";
  private static final String[] ROWS = {"a|Müller’s|ACGT", "b||GG"};

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkNamesTheEncoding(String encoding) {
    byte[] bytes = ("\uFEFF" + FASTA).getBytes(Charset.forName(encoding));
    assertThat(Read.of(bytes).rows()).containsExactly(ROWS);
    assertThat(Read.of(gzip(bytes)).rows()).containsExactly(ROWS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void theEncodingIsFoundWithoutAMark(String encoding) {
    assertThat(Read.of(FASTA.getBytes(Charset.forName(encoding))).rows()).containsExactly(ROWS);
  }

  @Test
  void theFirstAccentMayComeLate() {
    Read read =
        Read.of((">z\nA\n".repeat(30_000) + FASTA).getBytes(Charset.forName("windows-1252")));
    assertThat(read.rows()).endsWith(ROWS);
    assertThat(read.warnings())
        .containsExactly("Text that is not UTF-8 was read as Windows-1252 (line 60001 of x)");
  }

  @Test
  void aCharacterMayCrossBuffers() {
    for (int shift = 0; shift < 4; shift++) {
      String sequence = "A".repeat(shift) + "\uD83E\uDDEC".repeat(40_000);
      assertThat(Read.of(">a\n" + sequence).rows()).containsExactly("a||" + sequence);
    }
  }

  @Test
  void brokenTextIsRefused() {
    byte[] wide = FASTA.getBytes(UTF_16LE);
    assertRefusal(() -> Read.of(Arrays.copyOf(wide, wide.length - 1))).contains("not valid UTF-16");
    assertRefusal(">a\r\n" + "ACGT\r\n".repeat(20_000) + "\0\0\0")
        .startsWith("Line 20002 of x holds a NUL");
    assertRefusal("id,a\n" + "r,ACGT\n".repeat(20_000) + "\0")
        .startsWith("Line 20002 of x holds a NUL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void wideTextWithoutAMarkMayStartInAnyScript(String encoding) {
    String bases = "ACGT".repeat(20);
    byte[] bytes = (">Последовательности\n" + bases).getBytes(Charset.forName(encoding));
    assertThat(Read.of(bytes).rows()).containsExactly("Последовательности||" + bases);
  }

  @Test
  void joinedFilesKeepTheirOwnEncodings() {
    Read read = Read.of(join(">β\nAC\n".getBytes(UTF_8), ">Peña\nGT\n>café".getBytes(ISO_8859_1)));
    assertThat(read.rows()).containsExactly("β||AC", "Peña||GT", "café||");
    assertThat(read.warnings())
        .contains("Text that is not UTF-8 was read as Windows-1252 (line 3 of x, and 1 more)");
  }
}
