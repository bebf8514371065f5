package org.subseq.operation.read;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.TableFile;
import org.subseq.io.TableFiles;
import org.subseq.operation.Context;
import org.subseq.operation.TaskSource;

/**
 * The records of some files, of which one is open at a time.
 *
 * @param columns the names of the Reader's own columns
 */
record FileRecords(List<String> files, boolean genes, List<String> columns)
    implements TaskSource<FileRecord> {
  @Override
  public String unit() {
    return "record";
  }

  @Override
  public void feed(Context context, Feed<FileRecord> feed) {
    TableFiles.Content content = genes ? TableFiles.Content.GENES : TableFiles.Content.LETTERS;
    long records = 0;
    for (int done = 0; done < files.size(); done++) {
      try (TableFile file = context.open(files.get(done), content)) {
        long before = records;
        long begun = done + 1L;
        // The files to come are taken to be like those so far.
        Runnable estimate =
            () ->
                file.size()
                    .ifPresent(
                        size ->
                            feed.expect(OptionalLong.of((before + size) * files.size() / begun)));
        records += copy(file, context, feed, estimate);
        file.warnings().forEach(context::warn);
      }
    }
  }

  private long copy(TableFile file, Context context, Feed<FileRecord> feed, Runnable estimate) {
    Header header = file.header();
    int sequence = sequenceColumn(header);
    OptionalInt id = header.findFirst(List.of("id", "name"));
    OptionalInt description = header.find("description");
    long records = 0;
    for (Row row : file.rows()) {
      estimate.run();
      feed.submit(
          new FileRecord(
              header.source(),
              text(row, id, row.key()),
              text(row, description, ""),
              row.cell(sequence)));
      records++;
    }
    if (records == 0) {
      context.warn("There is no sequence in " + header.source());
    }
    if (header.fields().get(sequence).kind() == Header.Kind.LIST && !genes) {
      context.warn(
          "There are gene orders in "
              + header.source()
              + "; compare them with the notation tokens, and not as letters");
    }
    if (IntStream.range(0, header.fields().size())
        .filter(c -> c != sequence && c != id.orElse(-1) && c != description.orElse(-1))
        .anyMatch(column -> !columns.contains(header.names().get(column)))) {
      context.warn(
          "Only ids, descriptions and sequences were taken from "
              + header.source()
              + header.listing());
    }
    return records;
  }

  private static int sequenceColumn(Header header) {
    return header
        .findFirst(List.of("sequence", "genes", "seq", "sequences"))
        .orElseThrow(
            () ->
                new BadInput(
                    "Cannot read "
                        + header.source()
                        + ": it is not FASTA, GenBank, GRIMM or UniMoG, nor a table with a column"
                        + " \"sequence\""
                        + header.listing()));
  }

  private static String text(Row row, OptionalInt column, String otherwise) {
    return column.isPresent() ? row.cell(column.getAsInt()).text() : otherwise;
  }
}
