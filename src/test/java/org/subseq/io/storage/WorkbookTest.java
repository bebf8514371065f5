package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.subseq.cli.Invocation;
import org.subseq.io.BadInput;
import org.subseq.io.Read;

/** XlsxWriter wrote the workbook: a sheet of notes, a table below a title, and a hidden sheet. */
class WorkbookTest {
  private static final Path BOOK = Path.of("src/test/resources/org/subseq/io/storage/pairs.xlsx");

  @Test
  void theSheetWithSequencesIsReadAsExcelShowsIt() throws IOException {
    byte[] book = Files.readAllBytes(BOOK);
    Read read = Read.of(book);
    assertThat(read.header().names()).containsExactly("id", "sequence", "n");
    assertThat(read.rows())
        .containsExactly("Müller, \"a\"|GATTACA|0.3", "2020-09-02|GCATGCA|?", "12|AC\nGT|true");
    assertThat(read.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("sheet \"Pairs\" was read, and not \"Notes\";"),
            second -> assertThat(second).contains("a date", "SEPT2", "line 5"),
            third -> assertThat(third).contains("Text above the column names", "line 3"));
    assertThat(Read.of(Read.gzip(book)).rows()).isEqualTo(read.rows());
  }

  @Test
  void aSheetIsChosenByItsNameOrNumber() {
    String book = BOOK.toString();
    assertThat(Invocation.of("", "read", book).err()).contains("name it with --sheet");
    for (String sheet : List.of("pairs", "2")) {
      Invocation read = Invocation.of("", "read", "--sheet", sheet, book);
      assertThat(read.column("sequence")).startsWith("GATTACA", "GCATGCA");
      assertThat(read.err()).doesNotContain("Only the sheet");
    }
    assertThat(Invocation.of("", "read", "--sheet", "Notes", book).refusal())
        .contains("its columns are");
    assertThat(Invocation.of("", "lcs", "--sheet", "3", book).refusal())
        .endsWith("it has no sheet \"3\"; its sheets are \"Notes\", \"Pairs\"");
    assertThat(
            Invocation.of(">a\nGAT\n", "lcs", "--against", book, "--against-sheet", "Pairs", "-")
                .column("Length"))
        .containsExactly("3", "3", "2");
    assertThat(Invocation.of(">a\nGAT\n", "lcs", "--sheet", "1", "-").refusal())
        .contains("no Excel workbook", "--sheet");
  }

  @Test
  void spacesAroundACellAreDroppedWhateverItHolds() throws IOException {
    Read read = Read.of(edited(xml -> xml.replace(">Müller", "> Müller")));
    assertThat(read.column("id")).startsWith("Müller, \"a\"");
  }

  @Test
  void aSequenceThatExcelHasCutIsNoticed() throws IOException {
    Read read = Read.of(edited(xml -> xml.replace("GATTACA", "A".repeat(32_767))));
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("32,767"));
  }

  @Test
  void damageIsRefusedAndLosesNoRow() throws IOException {
    byte[] book = Files.readAllBytes(BOOK);
    assertRefusal(() -> Read.of(Arrays.copyOf(book, book.length - 30))).contains("damaged");
    byte[] open = edited(xml -> xml.replaceFirst("<row r=\"7\".*", ""));
    assertRefusal(() -> Read.of(open)).contains("damaged");
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      byte[] changed = book.clone();
      changed[random.nextInt(changed.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(Read.of(changed).rows()).isEqualTo(Read.of(book).rows());
      } catch (BadInput refusal) {
        assertThat(refusal.getMessage()).contains(" x");
      }
    }
  }

  private static byte[] edited(UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream from =
            new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(BOOK)));
        ZipOutputStream to = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
        to.putNextEntry(new ZipEntry(entry.getName()));
        to.write(change.apply(new String(from.readAllBytes(), UTF_8)).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
