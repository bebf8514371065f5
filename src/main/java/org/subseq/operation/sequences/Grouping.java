package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.Output;
import org.subseq.operation.Task;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;

/**
 * A task for each group of rows, in the order of the groups' first rows. Rows without a group value
 * form a group of their own. A task's {@linkplain Task#rows rows} are its members', so an output
 * can also have a row {@linkplain Values#about about} each member.
 */
final class Grouping implements SequenceSource, Serializable {
  private static final Column MEMBERS = Column.integer("Members");

  /** Its key is none that a problem would give a column, since its name is the user's. */
  private static final Column GROUP = Column.text("the group's value");

  /** The cells are read by whoever solves the task, and so in parallel. */
  private record GroupTask(Grouping source, Cell value, Row firstRow, List<Row> members)
      implements SequenceTask {
    @Override
    public Shape shape() {
      return Shape.GROUP;
    }

    @Override
    public Alphabet freshAlphabet() {
      return source.alphabet.fresh();
    }

    @Override
    public List<Entry> entries(Alphabet alphabet) {
      return members.stream().map(row -> source.columns.read(row, alphabet)).toList();
    }

    @Override
    public List<String> captions() {
      return members.stream().map(source.columns::id).toList();
    }

    @Override
    public String title() {
      return source.group.isEmpty() ? "All rows" : SequenceTask.super.title();
    }

    @Override
    public String place() {
      if (source.group.isEmpty()) {
        return "the whole table";
      }
      return value instanceof Cell.Missing ? "the group without a name" : "group " + value.text();
    }

    @Override
    public long weight() {
      return members.stream().mapToLong(source.columns::weight).sum();
    }

    @Override
    public List<Row> rows() {
      return members.isEmpty() ? List.of(firstRow) : members;
    }

    @Override
    public Values labels() {
      Values labels = new Values().set(MEMBERS, members.size());
      return value instanceof Cell.Missing ? labels : labels.set(GROUP, value.text());
    }
  }

  private final EntryColumns columns;
  private final Alphabet alphabet;
  private final boolean withMissing;

  /** The group column, if there is one. */
  private final List<Output.Kept> group;

  Grouping(Header header, EntryColumns columns, Alphabet alphabet, Selection.Groups selection) {
    this.columns = columns;
    this.alphabet = alphabet;
    withMissing = selection.withMissing();
    String name = selection.group();
    group = name == null ? List.of() : List.of(Output.Kept.of(header, header.require(name)));
  }

  @Override
  public Shape shape() {
    return Shape.GROUP;
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public Output oneForEach(String name, List<Column> own) {
    List<Column> all = Stream.concat(Stream.of(MEMBERS), own.stream()).toList();
    return new Output(name, group, all, false, false);
  }

  @Override
  public Output manyForEach(String name, List<Column> own) {
    Stream<Column> label = group.stream().map(column -> GROUP.named(column.name()));
    return Output.of(name, Stream.concat(label, own.stream()).toList());
  }

  @Override
  public String unit() {
    return "group";
  }

  @Override
  public void feed(Context context, Feed<SequenceTask> feed) {
    Map<Cell, GroupTask> groups = new LinkedHashMap<>();
    long missing = 0;
    String firstMissing = "";
    for (Row row : context.tables().main().rows()) {
      Cell value = group.isEmpty() ? Cell.MISSING : row.cell(group.get(0).column());
      GroupTask task =
          groups.computeIfAbsent(
              value, unseen -> new GroupTask(this, value, row, new ArrayList<>()));
      if (withMissing || !(row.cell(columns.sequence()) instanceof Cell.Missing)) {
        task.members.add(row);
      } else if (missing++ == 0) {
        firstMissing = row.key();
      }
    }
    if (missing > 0) {
      context.warn(
          (missing == 1
                  ? "1 row has no sequence and was"
                  : missing + " rows have no sequence and were")
              + " left out; the first is row "
              + firstMissing);
    }
    feed.expect(OptionalLong.of(groups.size()));
    groups.values().forEach(feed::submit);
  }
}
