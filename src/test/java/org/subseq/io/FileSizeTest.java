package org.subseq.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.subseq.io.Read.assertRefusal;
import static org.subseq.io.Read.gzip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;

/** The limits, streaming, and the estimate of the number of rows. */
class FileSizeTest {
  private static final FileLimits SMALL = new FileLimits(100_000, 200_000, 1_000_000, 200);

  @Test
  void theLongestSequenceIsRead() {
    String longest = "A".repeat(SMALL.sequence());
    assertThat(small(">a\n" + longest).rows()).containsExactly("a||" + longest);
    assertThat(small(">a\n" + "AAAAAAAAAA ".repeat(10_000)).rows())
        .containsExactly("a||" + longest);
    assertThat(small("a,b\n" + longest + "," + longest).rows()).hasSize(1);
    assertRefusal(() -> small(">a\n" + longest + "\nA")).endsWith("limit of 100,000 symbols");
    assertRefusal(() -> small("a,b\nA," + longest + "A")).contains("limit of 100,000 characters");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          >a~                       | A       | Line 2 of x has more than the limit of 200,000 characters
          >a                        | b       | Line 1 of x has more than the limit of 200,000 characters
          >a~                       | ACGT~   | Line 25002 of x gives a sequence more than the limit of 100,000 symbols
          >a~A C~                   | 1111~   | gives a sequence more than the limit
          LOCUS a 9 bp~ORIGIN~      | 1 acgt~ | Line 1 of x starts a sequence of more than the limit of 100,000
          id,a~r,                   | A       | Line 2 of x has a cell of more than the limit of 100,000
          id,a~r,"                  | r,A~    | or a quote (") that is never closed
          id,a~r,                   | ACGT,   | Line 2 of x has more than the limit of 200,000 characters
          id,a~r,                   | ,       | Line 2 of x has more than the limit of 100,000 cells
          """)
  void endlessInputIsRefused(String start, String repeated, String message) {
    assertRefusal(() -> Read.of(endless(start, repeated), Content.LETTERS, SMALL))
        .contains(message);
  }

  @Test
  void aStatedLengthIsRefusedBeforeTheBasesAreRead() {
    assertRefusal("LOCUS a 300000001 bp\nORIGIN\n 1 acgt\n")
        .contains("limit of 300,000,000 symbols");
  }

  @Test
  void aTitleAndAGenomeHaveLimitsOfTheirOwn() {
    for (String start : new String[] {">a", "@a~AC~+~II~@"}) {
      assertRefusal(() -> Read.of(endless(start, "b"), Content.LETTERS, FileLimits.STANDARD))
          .endsWith("limit of 10,000,000 characters for a title");
    }
    assertRefusal(">a\n" + "1 2 3 4 5\n".repeat(1_000_001)).endsWith("limit of 5,000,000 genes");
  }

  @Test
  void packedEmptyLinesAreRefusedLongBeforeAGigabyte() {
    byte[] member = gzip("\n".repeat(FileLimits.UNPACKED_LINES / 2));
    assertRefusal(() -> Read.of(Read.join(gzip(">a\n"), member, member, member)))
        .contains("200 times");
  }

  @Test
  void gzipMayExpandFarOnlyWhileTheFileIsSmall() {
    String record = ">a\n" + "N".repeat(90_000) + "\n";
    assertThat(small(gzip(record.repeat(11))).rows()).hasSize(11);
    assertRefusal(() -> small(gzip(record.repeat(12)))).contains("200 times", "unpack it first");
    assertThat(small(gzip(random(">r\n%s\n", 30_000))).rows()).hasSize(30_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|>r~ACGT~", "''|>r~1 -2 $~", "''|LOCUS r 1 bp~ORIGIN~ 1 a~//~", "id,a~|r,ACGT~"})
  void rowsComeBeforeTheEnd(String start, String repeated) {
    try (Table table =
        TableFiles.open(
            endless(start, repeated), "x", OptionalLong.empty(), TableFiles.Content.LETTERS)) {
      for (int row = 1; row <= 20_000; row++) {
        assertThat(table.next().orElseThrow().key()).isEqualTo(Integer.toString(row));
      }
      assertThat(table.size()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"20, false", "20000, false", "20, true", "20000, true"})
  void theRowCountIsEstimatedEarly(int rows, boolean gzipped, @TempDir Path folder)
      throws IOException {
    for (String text :
        new String[] {random(">r\n%s\n", rows), "id,a\r\n" + random("r,\"%s\"\r\n", rows)}) {
      Path file = Files.write(folder.resolve("x"), gzipped ? gzip(text) : text.getBytes(UTF_8));
      try (Table table = TableFiles.open(file)) {
        for (int row = 0; row < 10; row++) {
          assertThat(table.next()).isPresent();
        }
        assertThat(table.size().orElseThrow()).isCloseTo(rows, withinPercentage(10));
        while (table.next().isPresent()) {
          assertThat(table.size()).isPresent();
        }
        assertThat(table.size()).hasValue(rows);
      }
    }
  }

  private static String random(String format, int rows) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      StringBuilder bases = new StringBuilder();
      random.ints(50, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
      text.append(format.replace("%s", bases));
    }
    return text.toString();
  }

  private static Read small(String text) {
    return small(text.getBytes(UTF_8));
  }

  private static Read small(byte[] bytes) {
    return Read.of(new ByteArrayInputStream(bytes), Content.LETTERS, SMALL);
  }

  /** In both texts ~ stands for a line break. */
  private static InputStream endless(String start, String repeated) {
    return new InputStream() {
      private int at;

      @Override
      public int read() {
        int past = at++ - start.length();
        char c = past < 0 ? start.charAt(at - 1) : repeated.charAt(past % repeated.length());
        return c == '~' ? '\n' : c;
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        for (int i = 0; i < length; i++) {
          target[offset + i] = (byte) read();
        }
        return length;
      }
    };
  }
}
