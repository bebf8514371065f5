package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;
import static org.subseq.io.Read.gzip;
import static org.subseq.io.Read.join;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Read;
import org.subseq.io.TableFiles;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;

/** Encodings, gzip, and files that are something else. */
class StorageTest {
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

  @Test
  void everyMemberIsReadFromASlowPipe() {
    byte[] members =
        join(bgzip(">a Müller’s\nAC"), bgzip("GT\n>b"), bgzip(""), gzip("\nGG\n"), new byte[9]);
    InputStream pipe =
        new InputStream() {
          private final ByteArrayInputStream rest = new ByteArrayInputStream(members);

          @Override
          public int read() {
            return rest.read();
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            return rest.read(target, offset, 1);
          }
        };
    assertThat(Read.of(pipe, Content.LETTERS, FileLimits.STANDARD).rows()).containsExactly(ROWS);
  }

  @Test
  void gzipCutAnywhereIsRefused() {
    byte[] whole = join(bgzip(">a\nACGT\n"), bgzip(">b\nGG\n"), bgzip(""));
    assertThat(Read.of(whole).rows()).hasSize(2);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefusal(() -> Read.of(cut)).contains("Cannot read x: its gzip data are cut short");
    }
  }

  @Test
  void damageAfterTheFirstRowsIsRefused() {
    for (String text : new String[] {FASTA.repeat(9_000), "id,a\n" + "r,ACGT\n".repeat(30_000)}) {
      byte[] packed = gzip(text);
      assertRefusal(() -> Read.of(join(packed, "more".getBytes(UTF_8)))).contains("damaged");
      assertRefusal(() -> Read.of(Arrays.copyOf(packed, packed.length - 9))).contains("cut short");
      packed[packed.length - 6] ^= 1;
      assertRefusal(() -> Read.of(packed)).contains("damaged");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.xml, an Excel workbook; save the sheet as CSV",
    "word/document.xml, a text document",
    "genes.fasta, a zip archive; unpack it first"
  })
  void zipFilesAreNamed(String entry, String message) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(FASTA.getBytes(UTF_8));
    }
    assertRefusal(() -> Read.of(bytes.toByteArray())).contains(message);
  }

  @Test
  void otherBinaryFilesAreNamed() {
    assertRefusal(() -> Read.of(gzip(gzip(FASTA)))).contains("gzipped twice");
    assertRefusal(() -> Read.of(gzip("BAM\1\0\0\0\0"))).contains("BAM");
    assertRefusal(() -> Read.of(gzip("a.fa" + "\0".repeat(253) + "ustar\0")))
        .contains("tar archive");
    assertRefusal(() -> Read.of("\u00d0\u00cf\21\u00e0".getBytes(ISO_8859_1))).contains("Excel");
    assertRefusal(() -> Read.of(new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 1, 0})).contains("binary");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          @r1 first~ACGT~+~>III~             | FASTQ
          ID   X1; SV 1; linear~XX~AC   X1;~ | EMBL
          >P1;CRAB~a crystallin~MDIT*~       | PIR
          CLUSTAL W (1.83)~~a  ACGT~         | Clustal
          '# STOCKHOLM 1.0~a ACGT~'          | Stockholm
          2 8~alpha     ACGTACGT~            | PHYLIP
          '##gff-version 3~##FASTA~>a~AC~'   | GFF
          {\\rtf1\\ansi~>a~ACGT}             | rich text
          ~<!DOCTYPE html>~<p>Not found      | a web page
          [ {"id": "a"} ]                    | JSON
          ```fasta~>a~ACGT~```               | code fence
          """)
  void otherTextFormatsAreNamed(String text, String name) {
    assertRefusal(text.replace("~", "\r\n")).startsWith("Cannot read x: it is").contains(name);
  }

  @Test
  void longFastqIsNamedToo() {
    assertRefusal("@r\n" + "ACGT".repeat(50_000) + "\n+\n").contains("FASTQ");
    assertRefusal("@r\n" + "A\n".repeat(20_000) + "+\n").contains("FASTQ");
  }

  @Test
  void aWrongPathIsExplained(@TempDir Path folder) {
    assertRefusal(() -> TableFiles.open(folder)).contains("it is a folder");
    assertRefusal(() -> TableFiles.open(folder.resolve("a.fa"))).contains("no such file");
  }

  /** Gives a gzip member bgzip's extra field, whose block size no streaming reader needs. */
  private static byte[] bgzip(String text) {
    byte[] plain = gzip(text);
    plain[3] = 4;
    byte[] extra = {6, 0, 'B', 'C', 2, 0, 0, 0};
    return join(Arrays.copyOf(plain, 10), extra, Arrays.copyOfRange(plain, 10, plain.length));
  }
}
