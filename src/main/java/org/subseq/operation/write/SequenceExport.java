package org.subseq.operation.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.FormatWriter;
import org.subseq.io.Header;
import org.subseq.io.NamedSequence;
import org.subseq.io.OutputFormat;
import org.subseq.io.Row;
import org.subseq.io.SafeNames;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.write.WriteColumns.Role;

/** Writes sequences: FASTA row by row, and an alignment once all its rows are known. */
record SequenceExport(
    OutputFormat format,
    int sequence,
    OptionalInt id,
    OptionalInt description,
    OptionalInt group,
    FrontEnd frontEnd)
    implements Export {

  private record Member(String key, NamedSequence record) {
    int length() {
      return record.letters().length();
    }
  }

  static SequenceExport of(WriteOperation settings, WriteColumns columns) {
    OutputFormat format = settings.format();
    Header header = columns.header();
    int sequence = columns.sequences(settings.records().column(), "sequences");
    if (header.fields().get(sequence).kind() == Header.Kind.LIST) {
      throw new BadInput(
          "The column \"%s\" in %s holds lists, such as gene orders, and %s holds letters; %s"
              .formatted(
                  header.names().get(sequence),
                  header.source(),
                  format.title(),
                  columns.frontEnd().say("give --format grimm", "choose GRIMM under \"Format\"")));
    }
    boolean described = format == OutputFormat.FASTA || format == OutputFormat.STOCKHOLM;
    String group = holdsGroups(format) ? settings.records().group() : null;
    return new SequenceExport(
        format,
        sequence,
        columns.find(Role.NAME, settings.id()),
        described
            ? columns.find(Role.DESCRIPTION, settings.records().description())
            : OptionalInt.empty(),
        group == null ? OptionalInt.empty() : OptionalInt.of(header.require(group)),
        columns.frontEnd());
  }

  @Override
  public void write(Iterable<Row> rows, FormatWriter file, ExportLog log) throws IOException {
    SequenceCells cells = new SequenceCells(format, frontEnd, log);
    SafeNames names = format.names();
    Map<String, List<Member>> alignments = new LinkedHashMap<>();
    for (Row row : rows) {
      String name = WriteColumns.name(row, id);
      if (row.cell(sequence) instanceof Cell.Missing) {
        log.changed(
            "Rows without a sequence were left out", () -> ExportLog.place(row.key(), name));
        continue;
      }
      String letters = cells.letters(row.cell(sequence).text(), row.key(), name);
      String about = WriteColumns.text(row, description);
      if (format == OutputFormat.FASTA) {
        String safe = names.next(name);
        file.sequence(new NamedSequence(safe, about, letters));
        log.wrote(row.key(), name, safe);
      } else {
        List<Member> members =
            alignments.computeIfAbsent(WriteColumns.text(row, group), title -> new ArrayList<>());
        members.add(new Member(row.key(), new NamedSequence(name, about, letters)));
        requireAligned(members.get(0), members.get(members.size() - 1), log);
      }
    }
    for (Map.Entry<String, List<Member>> alignment : alignments.entrySet()) {
      file.alignment(alignment.getKey(), named(alignment.getValue(), log));
    }
  }

  private static boolean holdsGroups(OutputFormat format) {
    return format != OutputFormat.FASTA && format != OutputFormat.NEXUS;
  }

  private void requireAligned(Member first, Member member, ExportLog log) {
    if (member.length() == 0) {
      throw log.fault(member.key, member.record.name(), "its sequence is empty");
    }
    if (member.length() != first.length()) {
      String groups =
          frontEnd.say("name them with --group", "choose them under \"One alignment for each\"");
      throw log.fault(
          member.key,
          member.record.name(),
          String.format(
              Locale.ROOT,
              "its length is %,d, but that of %s is %,d. Align the sequences first, as %s does, or write FASTA%s",
              member.length(),
              ExportLog.place(first.key, first.record.name()),
              first.length(),
              frontEnd.say("align-family", "Family Alignment"),
              holdsGroups(format) && group.isEmpty()
                  ? "; if they were aligned in groups, " + groups
                  : ""));
    }
  }

  private List<NamedSequence> named(List<Member> members, ExportLog log) {
    List<String> names = format.names().all(members.stream().map(m -> m.record.name()).toList());
    List<NamedSequence> rows = new ArrayList<>();
    for (Member member : members) {
      String safe = names.get(rows.size());
      rows.add(new NamedSequence(safe, member.record.description(), member.record.letters()));
      log.wrote(member.key, member.record.name(), safe);
    }
    return rows;
  }
}
