package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.subseq.io.Read.assertRefusal;
import static org.subseq.io.Read.gzip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.io.Read;
import org.subseq.io.TableFiles;

class ForeignFilesTest {
  private static final String FASTA = ">a Müller’s\nACGT\n>b\nGG\n";

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.xml, the Excel workbook is damaged",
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
    assertRefusal(() -> Read.of(gzip(gzip(FASTA)))).contains("packed twice");
    assertRefusal(() -> Read.of(gzip(Read.pack("xz", FASTA)))).contains("packed twice");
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
          >P1;CRAB~a crystallin~MDIT*~       | PIR
          '#mega~#a~ACGT~'                   | MEGA
          '##maf version=1~a score=1~'       | MAF
          !!NA_SEQUENCE 1.0~a Length: 4~     | GCG
          BLASTP 2.2.22 [Sep-27-2009]~       | BLAST
          track type=bedGraph~c 0 9 0.5~     | bedGraph
          >Feature a~1 9 gene~               | table of features
          a, 6 bases~ ACG TAC~               | Fitch
          20~a~ACGTACGTACGTACGTACGT~         | TREECON
          ((a:1,b:2):1,c:3);~                | Newick
          {\\rtf1\\ansi~>a~ACGT}             | rich text
          ~<!DOCTYPE html>~<p>Not found      | a web page
          [ {"id": "a"} ]                    | JSON
          ```fasta~>a~ACGT~```               | code fence
          """)
  void otherTextFormatsAreNamed(String text, String name) {
    assertRefusal(text.replace("~", "\r\n")).startsWith("Cannot read x: it is").contains(name);
  }

  @Test
  void aWrongPathIsExplained(@TempDir Path folder) {
    assertRefusal(() -> TableFiles.open(folder)).contains("it is a folder");
    assertRefusal(() -> TableFiles.open(folder.resolve("a.fa"))).contains("no such file");
  }
}
