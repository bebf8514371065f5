package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.subseq.io.BadInput;
import org.subseq.io.SheetChoice;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;

/**
 * One sheet of an Excel workbook, as text with tabs in UTF-8. So it is read by the same rules as
 * the sheet saved as text would be, and a line's number is its row's.
 */
final class Workbook extends InputStream {
  /** The first bytes, each as one character. */
  static final Pattern START =
      Pattern.compile("(?s)PK\\x03\\x04.*?xl/(work|_rels|styles|theme|shared)");

  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)(\\[.*?\\])?[^\"\\[]*?(yy|mmm|d.m|m.d)");
  private static final int NAME_IN_HEADER = 30;
  private static final int LONGEST_CELL = 32_767;
  private static final int MOST_ROWS = 1 << 20;
  private static final int CELLS_SEEN = 500;
  private static final int SHEETS_SHOWN = 10;

  /** Excel shows 15 digits of a number, and stores more. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LARGEST_EXPONENT = 30;

  private final FileReport report;
  private final Iterator<Row> rows;
  private InputStream line = InputStream.nullInputStream();
  private int number;

  /** A row lacks its last cells if they are empty, so it is filled up to the widest so far. */
  private int width;

  /** Takes a whole file, which must be read to its end before its table of contents is known. */
  Workbook(byte[] file, SheetChoice choice, FileReport report) throws IOException {
    this.report = report;
    try {
      requireWithinLimits(file);
      // Nothing needs closing, since it is all in memory.
      ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, false));
      List<Sheet> sheets =
          !choice.name().isEmpty()
              ? List.of(named(book.getSheets().toList(), choice.name()))
              : book.getSheets()
                  .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                  .filter(sheet -> firstCells(sheet).findAny().isPresent())
                  .toList();
      rows =
          sheets.isEmpty()
              ? Collections.emptyIterator()
              : choose(sheets, choice).openStream().iterator();
    } catch (TooLarge | BadInput explained) {
      throw explained;
    } catch (IOException | RuntimeException failure) {
      throw damaged(failure);
    }
  }

  @Override
  public int read() throws IOException {
    return hasBytes() ? line.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return hasBytes() ? line.read(target, offset, length) : -1;
  }

  private static final class TooLarge extends IOException {
    TooLarge(String predicate) {
      super("the Excel workbook " + predicate + "; save the sheet as CSV");
    }
  }

  /**
   * The sizes that an archive states may be false, so each part is unpacked once for a count and
   * its checksum.
   */
  private static void requireWithinLimits(byte[] file) throws IOException {
    if (file.length > FileLimits.WORKBOOK) {
      throw new TooLarge("has " + FileLimits.beyond(FileLimits.WORKBOOK, "bytes"));
    }
    long room = FileLimits.WORKBOOK_CONTENT;
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        long size;
        try (CheckedInputStream part =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          size = entry.getSize() > room ? entry.getSize() : IOUtils.skip(part, room + 1);
          if (size <= room && part.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("Wrong checksum of " + entry.getName());
          }
        }
        // The library takes a part whose name is damaged for one that the workbook does without.
        byte[] name = entry.getRawName();
        int own = (int) entry.getLocalHeaderOffset() + NAME_IN_HEADER;
        if (!Arrays.equals(name, 0, name.length, file, own, own + name.length)) {
          throw new IOException("Two names for " + entry.getName());
        }
        room -= size;
        if (room < 0) {
          throw new TooLarge(
              "unpacks to " + FileLimits.beyond(FileLimits.WORKBOOK_CONTENT, "bytes"));
        }
        // Its texts are held while the rows are read, and the file itself is held twice.
        if (entry.getName().contains("sharedStrings") && !HeapRoom.fits(2 * (size + file.length))) {
          throw new TooLarge("has more text than fits in Java's heap");
        }
      }
    }
  }

  /** A number counts the sheets that Excel shows, unless it is a sheet's name. */
  private Sheet named(List<Sheet> all, String name) {
    List<Sheet> visible =
        all.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Stream<Sheet> byNumber =
        IntStream.range(0, visible.size())
            .filter(at -> name.equals(Integer.toString(at + 1)))
            .mapToObj(visible::get);
    return Stream.concat(
            all.stream().filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip())),
            byNumber)
        .findFirst()
        .orElseThrow(
            () ->
                report.fault(
                    "it has no sheet %s; its sheets are %s"
                        .formatted(FileReport.quoted(name), listed(visible))));
  }

  private static String listed(List<Sheet> sheets) {
    return sheets.stream()
            .map(sheet -> FileReport.quoted(sheet.getName()))
            .limit(SHEETS_SHOWN)
            .collect(Collectors.joining(", "))
        + (sheets.size() > SHEETS_SHOWN ? " and more" : "");
  }

  /** Notes often come first, so a sheet with a usual column name is preferred. */
  private Sheet choose(List<Sheet> sheets, SheetChoice choice) {
    Sheet chosen =
        sheets.stream()
            .filter(sheet -> firstCells(sheet).anyMatch(ColumnNames::isFamiliar))
            .findFirst()
            .orElse(sheets.get(0));
    if (sheets.size() > 1) {
      List<Sheet> others =
          sheets.stream().filter(sheet -> sheet.getIndex() != chosen.getIndex()).toList();
      String how = choice.option().isEmpty() ? "save it as CSV" : "name it with " + choice.option();
      report.warn(
          1,
          "Only the sheet %s was read, and not %s; to read another, %s"
              .formatted(FileReport.quoted(chosen.getName()), listed(others), how));
    }
    return chosen;
  }

  private static Stream<String> firstCells(Sheet sheet) {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows
          .flatMap(Row::stream)
          .filter(Objects::nonNull)
          .map(cell -> cell.getText().strip())
          .filter(text -> !text.isEmpty())
          .limit(CELLS_SEEN)
          .toList()
          .stream();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private boolean hasBytes() throws IOException {
    try {
      while (line.available() == 0 && rows.hasNext()) {
        Row row = rows.next();
        int gap = Math.min(MOST_ROWS, row.getRowNum()) - number - 1;
        number += 1 + Math.max(0, gap);
        String cells =
            row.stream()
                .map(cell -> cell == null ? "" : quoted(text(cell)))
                .collect(Collectors.joining("\t"));
        String padding = "\t".repeat(Math.max(0, width - Math.max(1, row.getCellCount())));
        width = Math.max(width, row.getCellCount());
        line =
            new ByteArrayInputStream(
                ("\n".repeat(Math.max(0, gap)) + cells + padding + "\n").getBytes(UTF_8));
      }
      return line.available() > 0;
    } catch (RuntimeException failure) {
      throw damaged(failure);
    }
  }

  private String text(Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    if (cell.getType() == CellType.NUMBER && DATE_FORMAT.matcher(format).lookingAt()) {
      report.warn(
          number, "A cell holds a date; Excel makes dates of names such as SEPT2 and MARCH1");
      LocalDateTime date = cell.asDate();
      return date.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? date.toLocalDate().toString()
          : date.toString();
    }
    if (cell.getValue() instanceof BigDecimal value && Math.abs(value.scale()) < LARGEST_EXPONENT) {
      return value.round(SHOWN).stripTrailingZeros().toPlainString();
    }
    if (cell.getFormula() != null && Objects.toString(cell.getRawValue(), "").isEmpty()) {
      report.warn(
          number,
          "A formula's stored result is empty; if it should not be, save the file in Excel");
    }
    String text = cell.getText().replace("_x000D_", "");
    if (text.length() == LONGEST_CELL) {
      report.warn(
          number, "A cell has 32,767 characters, at which Excel cuts a longer sequence off");
    }
    return Lines.stripped(text);
  }

  private static String quoted(String text) {
    boolean plain = text.chars().noneMatch(c -> c < ' ' || "\",;".indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static IOException damaged(Exception failure) {
    return new IOException(
        "the Excel workbook is damaged, or is no .xlsx file; save its sheet as CSV", failure);
  }
}
