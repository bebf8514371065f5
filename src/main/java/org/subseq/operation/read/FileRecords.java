package org.subseq.operation.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.TableFile;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.TaskSource;
import org.subseq.sequence.Placeholders;
import org.subseq.sequence.genes.Topology;

/**
 * The records of some files and folders, of which one file is open at a time. A folder may hold
 * other files too, which are left out with a warning.
 */
record FileRecords(List<String> names, ReadSettings settings, FrontEnd frontEnd)
    implements TaskSource<FileRecord> {
  /** The Reader's own columns that a table may lose without a word. */
  private static final Set<String> DERIVED = Set.of("sequence length", "file");

  /** Files whose warnings are shown; those of the others are counted. */
  private static final int FILES_HEARD = 10;

  private record File(String name, boolean inFolder) {}

  @Override
  public String unit() {
    return "record";
  }

  @Override
  public void feed(Context context, Feed<FileRecord> feed) {
    List<File> files = files(context);
    List<BadInput> refusals = new ArrayList<>();
    long records = 0;
    int warned = 0;
    for (int done = 0; done < files.size(); done++) {
      File next = files.get(done);
      List<String> warnings = new ArrayList<>();
      Optional<TableFile> opened = open(next, context, refusals);
      if (opened.isEmpty()) {
        warnings.add("A file was left out. " + refusals.get(refusals.size() - 1).getMessage());
      } else {
        try (TableFile file = opened.get()) {
          long before = records;
          long begun = done + 1L;
          // The files to come are taken to be like those so far.
          Runnable estimate =
              () ->
                  file.size()
                      .ifPresent(
                          size ->
                              feed.expect(OptionalLong.of((before + size) * files.size() / begun)));
          records += copy(file, next.name, feed, estimate, warnings);
          warnings.addAll(file.warnings());
        }
      }
      if (!warnings.isEmpty() && warned++ < FILES_HEARD) {
        warnings.forEach(context::warn);
      }
    }
    if (refusals.size() == files.size()) {
      throw refusals.get(0);
    }
    if (warned > FILES_HEARD) {
      context.warn(
          (warned - FILES_HEARD)
              + " more files gave warnings; in all, "
              + refusals.size()
              + " of "
              + files.size()
              + " files were left out");
    }
  }

  private List<File> files(Context context) {
    List<File> files = new ArrayList<>();
    for (String name : names) {
      Optional<List<String>> inside = context.files().list(name);
      inside.orElse(List.of(name)).forEach(file -> files.add(new File(file, inside.isPresent())));
    }
    return files;
  }

  /** Returns nothing for a folder's file that holds no sequences, and adds the reason. */
  private Optional<TableFile> open(File file, Context context, List<BadInput> refusals) {
    try {
      TableFile table = context.open(file.name, settings.content());
      if (sequenceColumn(table.header()).isEmpty()) {
        table.close();
        throw new BadInput(
            "Cannot read "
                + table.header().source()
                + ": it is in no format for sequences, nor a table with a column \"sequence\""
                + table.header().listing());
      }
      return Optional.of(table);
    } catch (BadInput refusal) {
      if (!file.inFolder) {
        throw refusal;
      }
      refusals.add(refusal);
      return Optional.empty();
    }
  }

  private long copy(
      TableFile file,
      String name,
      Feed<FileRecord> feed,
      Runnable estimate,
      List<String> warnings) {
    Header header = file.header();
    int sequence = sequenceColumn(header).orElseThrow();
    boolean track = header.fields().get(sequence).track();
    OptionalInt id = header.findFirst(List.of("id", "name"));
    OptionalInt description = header.find("description");
    List<Integer> extras =
        settings.features().isEmpty()
            ? List.of()
            : ReadOperation.ABOUT_FEATURE.stream().map(own -> header.require(own.name())).toList();
    long records = 0;
    boolean placeholders = false;
    OptionalInt topology =
        settings.givesTopology() ? header.find(Topology.COLUMN) : OptionalInt.empty();
    List<FileRecord> chromosomes = new ArrayList<>();
    Consumer<FileRecord> sink =
        settings.genes() && settings.genomes().oneGenome() ? chromosomes::add : feed::submit;
    for (Row row : file.rows()) {
      estimate.run();
      Cell cell = row.cell(sequence);
      if (file.isPlainTable() && Placeholders.isMissing(cell.text())) {
        if (!placeholders) {
          warnings.add(
              "\"%s\" was read as a missing sequence (first in row %s of %s)"
                  .formatted(cell.text(), row.key(), header.source()));
        }
        placeholders = true;
        cell = Cell.MISSING;
      }
      if (settings.completesGenomes()) {
        String place = "row " + row.key() + " of " + header.source();
        cell = GenomeRecords.read(cell, text(row, topology, ""), settings.genomes(), place);
      }
      sink.accept(
          new FileRecord(
              header.source(),
              name,
              text(row, id, row.key()),
              text(row, description, ""),
              cell,
              track,
              extras.isEmpty()
                  ? List.of()
                  : extras.stream().map(c -> row.cell(c).text()).toList()));
      records++;
    }
    if (!chromosomes.isEmpty()) {
      feed.submit(GenomeRecords.joined(chromosomes));
      records = 1;
    }
    if (records == 0 && settings.features().isEmpty()) {
      warnings.add("There is no sequence in " + header.source());
    }
    if (header.fields().get(sequence).kind() == Header.Kind.LIST && !settings.genes()) {
      warnings.add(notLetters(header.source(), track));
    }
    if (file.isPlainTable()
        && IntStream.range(0, header.fields().size())
            .filter(c -> c != sequence && c != id.orElse(-1) && c != description.orElse(-1))
            .filter(c -> c != topology.orElse(-1))
            .anyMatch(column -> !DERIVED.contains(header.names().get(column)))) {
      warnings.add(
          "Only ids, descriptions and sequences were taken from "
              + header.source()
              + header.listing());
    }
    return records;
  }

  private String notLetters(String source, boolean track) {
    if (track) {
      return "There are tracks of named states in "
          + source
          + "; compare them with "
          + frontEnd.say(
              "--notation runs and --same-coordinates",
              "\"Runs\" under \"Sequences are written as\", and \"Add the share at the same coordinates\"");
    }
    return "There are gene orders in "
        + source
        + "; compare them with "
        + frontEnd.say(
            "--notation tokens", "\"Gene names (tokens)\" under \"Sequences are written as\"")
        + ", and not as letters";
  }

  private static OptionalInt sequenceColumn(Header header) {
    return header.findFirst(
        List.of("sequence", "genes", "seq", "sequences", "peptide", "peptides"));
  }

  private static String text(Row row, OptionalInt column, String otherwise) {
    return column.isPresent() ? row.cell(column.getAsInt()).text() : otherwise;
  }
}
