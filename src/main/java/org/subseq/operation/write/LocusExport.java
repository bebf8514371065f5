package org.subseq.operation.write;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.subseq.io.FormatWriter;
import org.subseq.io.Header;
import org.subseq.io.LocusRecord;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.io.SafeNames;
import org.subseq.operation.write.WriteColumns.Role;

/**
 * Writes a locus for each row. The table counts from 1 and includes the end, as all of Subseq does.
 *
 * @param attributes GFF3's further columns, by their tags
 */
record LocusExport(
    OutputFormat format,
    WriteColumns columns,
    int chromosome,
    int start,
    int end,
    OptionalInt strand,
    OptionalInt label,
    OptionalInt score,
    Map<String, Integer> attributes,
    String type,
    boolean zeroBased)
    implements Export {

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,20}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][+-]?\\d{1,3})?");

  private static final Pattern PLAIN_VALUE = Pattern.compile("[-+.:\\w]+");

  static LocusExport of(WriteOperation settings, WriteColumns columns) {
    WriteOperation.Loci chosen = settings.loci();
    Header header = columns.header();
    columns
        .frontEnd()
        .refuseStray(
            header.names().equals(List.of("id", "description", "sequence"))
                && header.fields().get(2).kind() == Header.Kind.LIST,
            "There are tracks or gene orders in "
                + header.source()
                + ", and no table of loci; give the BED or GFF file itself, or a table with starts and ends");
    int start = columns.require(Role.START, chosen.start(), "starts of the loci");
    int end = columns.require(Role.END, chosen.end(), "ends of the loci");
    int chromosome = columns.require(Role.CHROMOSOME, settings.id(), "names of their sequences");
    OptionalInt strand = columns.find(Role.STRAND, chosen.strand());
    OptionalInt score = columns.find(Role.SCORE, chosen.score());
    Set<Integer> used =
        Stream.of(chromosome, start, end, strand.orElse(-1), score.orElse(-1))
            .collect(Collectors.toSet());
    return new LocusExport(
        settings.format(),
        columns,
        chromosome,
        start,
        end,
        strand,
        columns.find(Role.LABEL, chosen.label()),
        score,
        settings.format() == OutputFormat.GFF3 ? tags(header, used) : Map.of(),
        chosen.type() == null || chosen.type().isBlank() ? type(header) : chosen.type().strip(),
        chosen.zeroBased() || header.names().get(start).equalsIgnoreCase("chromStart"));
  }

  @Override
  public void write(Iterable<Row> rows, FormatWriter file, ExportLog log) throws IOException {
    SafeNames names = format.names();
    for (Row row : rows) {
      String name = row.cell(chromosome).text();
      if (name.isBlank() || row.cell(start).text().isBlank() || row.cell(end).text().isBlank()) {
        log.changed(
            "Rows without a sequence's name, a start or an end were left out",
            () -> "row " + row.key());
        continue;
      }
      long first = position(row, start, log) + (zeroBased ? 1 : 0);
      long last = position(row, end, log);
      if (first == 0) {
        throw fault(
            row,
            log,
            "its start is 0, but positions count from 1; if the table counts as BED does, "
                + columns.frontEnd().say("give --zero-based", "tick \"Starts count from 0\""));
      }
      if (last == first - 1 && (format == OutputFormat.GFF3 || last == 0)) {
        log.changed("Loci of length 0 were left out", () -> ExportLog.place(row.key(), name));
        continue;
      }
      if (last < first - 1) {
        throw fault(
            row,
            log,
            "its end, %s, lies before its start, %s; on either strand the start is the smaller"
                .formatted(last, row.cell(start).text().strip()));
      }
      String safe = names.shared(WriteColumns.name(row, OptionalInt.of(chromosome)));
      String text = WriteColumns.text(row, label);
      file.locus(
          new LocusRecord(
              safe, first, last, strand(row, log), type, text, score(row, log), values(row)));
      log.wrote(row.key(), name, safe);
    }
  }

  /** Returns the Sequence Ontology's term for the result that the table seems to be. */
  private static String type(Header header) {
    if (header.find("Period").isPresent() && header.find("Unit").isPresent()) {
      return "tandem_repeat";
    }
    return header.find("Motif").isPresent() ? "sequence_motif" : "region";
  }

  /** Tags are in lower case, since GFF3 reserves those that start with a capital. */
  private static Map<String, Integer> tags(Header header, Set<Integer> used) {
    Map<String, Integer> tags = new LinkedHashMap<>();
    for (int column = 0; column < header.fields().size(); column++) {
      String name = header.names().get(column).strip().toLowerCase(Locale.ROOT);
      String tag = name.replaceAll("[^\\p{L}\\p{N}]+", "_");
      while (tag.isEmpty() || tags.containsKey(tag)) {
        tag += "_" + (column + 1);
      }
      if (!used.contains(column)) {
        tags.put(tag, column);
      }
    }
    return tags;
  }

  private Map<String, String> values(Row row) {
    Map<String, String> values = new LinkedHashMap<>();
    attributes.forEach(
        (tag, column) -> {
          String text = row.cell(column).text();
          boolean other = columns.header().fields().get(column).kind() == Header.Kind.OTHER;
          // The text of a picture and its like only names the type.
          if (other ? PLAIN_VALUE.matcher(text).matches() : !text.isBlank()) {
            values.put(tag, text);
          }
        });
    return values;
  }

  /** A spreadsheet or R may have written 120 as 120.0, and 100000 as 1e+05. */
  private long position(Row row, int column, ExportLog log) {
    String text = row.cell(column).text().strip();
    if (NUMBER.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      if (number.scale() <= 0 && number.signum() >= 0 && number.precision() - number.scale() < 19) {
        return number.longValue();
      }
    }
    throw fault(row, log, valueIn(row, column) + " is no position; it must be a whole number");
  }

  private char strand(Row row, ExportLog log) {
    return switch (WriteColumns.text(row, strand).strip().toLowerCase(Locale.ROOT)) {
      case "forward", "plus", "+", "1", "+1" -> '+';
      case "reverse", "minus", "-", "-1" -> '-';
      case "", ".", "*", "?", "0", "both" -> '.';
      default ->
          throw fault(
              row,
              log,
              valueIn(row, strand.getAsInt())
                  + " is no strand; write forward or reverse, or + or -");
    };
  }

  private OptionalDouble score(Row row, ExportLog log) {
    String text = WriteColumns.text(row, score).strip();
    if (text.isEmpty() || text.equals(".")) {
      return OptionalDouble.empty();
    }
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw fault(row, log, valueIn(row, score.getAsInt()) + " is no number, and so no score");
    }
    if (format == OutputFormat.BED && (value < 0 || value > FormatWriter.HIGHEST_BED_SCORE)) {
      log.changed(
          "BED's scores run from 0 to 1000, so those beyond were written as 0 or 1000; GFF3 keeps them",
          () -> "row " + row.key());
    }
    return OptionalDouble.of(value);
  }

  private String valueIn(Row row, int column) {
    return ExportLog.quoted(row.cell(column).text())
        + " in the column "
        + ExportLog.quoted(columns.header().names().get(column));
  }

  private RuntimeException fault(Row row, ExportLog log, String cause) {
    return log.fault(row.key(), row.cell(chromosome).text(), cause);
  }
}
