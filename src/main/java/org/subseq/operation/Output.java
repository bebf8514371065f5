package org.subseq.operation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.io.Header;
import org.subseq.io.Row;

/**
 * One table that an operation writes: some columns of its inputs, and its own. Those are renamed
 * where a name is taken.
 *
 * @param name by which results add rows to it
 * @param keepsRowIds whether it has at most one row about each input row, which keeps that RowID
 * @param open whether more columns follow that only the results know, as in a square matrix
 * @param keptAt how many of its own columns stand before the kept ones
 */
public record Output(
    String name,
    List<Kept> kept,
    List<Column> columns,
    boolean keepsRowIds,
    boolean open,
    int keptAt)
    implements Serializable {
  /** The usual name of the first output. */
  public static final String RESULTS = "results";

  /** The usual name of the second. */
  public static final String DETAILS = "details";

  /**
   * An input's column that is passed on with its cells and its type as they are.
   *
   * @param row 0 for the row that the values are {@linkplain Values#about about}, 1 for the task's
   *     next row, such as a pair's second
   */
  public record Kept(Input input, int column, String name, int row) implements Serializable {
    /** Keeps a column of the main table. */
    public static Kept of(Header main, int column) {
      return new Kept(Input.MAIN, column, main.fields().get(column).name(), 0);
    }

    /** Keeps all columns of the main table. */
    public static List<Kept> all(Header main) {
      return IntStream.range(0, main.fields().size()).mapToObj(at -> of(main, at)).toList();
    }
  }

  public Output {
    kept = List.copyOf(kept);
    columns = unique(columns, kept);
  }

  /** Returns a table that starts with its kept columns. */
  public Output(
      String name, List<Kept> kept, List<Column> columns, boolean keepsRowIds, boolean open) {
    this(name, kept, columns, keepsRowIds, open, 0);
  }

  /** Returns a table with only these columns, and fresh RowIDs. */
  public static Output of(String name, List<Column> columns) {
    return new Output(name, List.of(), columns, false, false);
  }

  /** Returns this table, with more columns to come at run time. */
  public Output opened() {
    return new Output(name, kept, columns, keepsRowIds, true, keptAt);
  }

  /** Returns this table with its last columns. */
  public Output closedWith(List<Column> last) {
    List<Column> all = Stream.concat(columns.stream(), last.stream()).toList();
    return new Output(name, kept, all, keepsRowIds, false, keptAt);
  }

  /** Returns this table with kept columns after so many of its own, whose names stay. */
  public Output carrying(List<Kept> carried, int after) {
    Set<String> names = new HashSet<>(names());
    List<Kept> renamed =
        carried.stream()
            .map(own -> new Kept(own.input, own.column, unused(own.name, names), own.row))
            .toList();
    return new Output(name, renamed, columns, keepsRowIds, open, after);
  }

  /** Returns the names of all columns. */
  public List<String> names() {
    List<String> names = new ArrayList<>(columns.stream().map(Column::name).toList());
    names.addAll(keptAt, kept.stream().map(Kept::name).toList());
    return names;
  }

  /** Passes on each of a task's rows as this table has it. */
  public void write(Task task, Iterable<Values> rows, Consumer<OutputRow> sink) {
    Values labels = task.labels();
    List<Row> sources = task.rows();
    List<Origin> origins = task.origins();
    for (Values row : rows) {
      List<Optional<Object>> values = new ArrayList<>(columns.size());
      for (Column column : columns) {
        Optional<Object> value = row.get(column);
        values.add(value.isPresent() ? value : labels.get(column));
      }
      sink.accept(
          new OutputRow(task, row.sources(sources), row.origins(origins), values, row.scene()));
    }
  }

  private static List<Column> unique(List<Column> columns, List<Kept> kept) {
    Set<String> names = new HashSet<>(kept.stream().map(Kept::name).toList());
    return columns.stream().map(column -> column.named(unused(column.name(), names))).toList();
  }

  /** Returns a name that was not taken, and now is. */
  public static String unused(String wanted, Set<String> taken) {
    String name = wanted;
    for (int copy = 1; !taken.add(name); copy++) {
      name = wanted + " (#" + copy + ")";
    }
    return name;
  }
}
