package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.Input;
import org.subseq.operation.Output;
import org.subseq.sequence.Alphabet;

/**
 * A task for each pair of rows: within one table, or with {@code otherColumns} between two. Each
 * sequence is read once. Only the table that gives the second sequence is held in memory. The main
 * table's rows are numbered from 0 up, and the second table's from -1 down.
 */
record Pairs(
    EntryColumns columns,
    @Nullable EntryColumns otherColumns,
    Alphabet alphabet,
    List<String> warnings)
    implements SequenceSource {
  /** All pairs of so many rows are over a billion. */
  static final int MOST_ROWS = 50_000;

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public Output oneForEach(String name, List<Column> own) {
    return manyForEach(name, own);
  }

  @Override
  public Output manyForEach(String name, List<Column> own) {
    Stream<Column> ids = Stream.of(PairTask.FIRST_ID, PairTask.SECOND_ID);
    return Output.of(name, Stream.concat(ids, own.stream()).toList());
  }

  @Override
  public String unit() {
    return "pair";
  }

  @Override
  public void feed(Context context, Feed<SequenceTask> feed) {
    if (otherColumns != null) {
      feedAgainst(otherColumns, context, feed);
      return;
    }
    List<Entry> entries = load(context.tables().main(), columns, MOST_ROWS);
    if (entries.size() == 1) {
      context.warn("There is only one sequence, so there is no pair to compare");
    }
    feed.expect(OptionalLong.of(entries.size() * (entries.size() - 1L) / 2));
    for (int first = 0; first < entries.size(); first++) {
      for (int second = first + 1; second < entries.size(); second++) {
        feed.submit(new PairTask(first, entries.get(first), second, entries.get(second), alphabet));
      }
    }
  }

  private void feedAgainst(EntryColumns secondColumns, Context context, Feed<SequenceTask> feed) {
    Table main = context.tables().main();
    Table second = context.tables().find(Input.SECOND).orElseThrow();
    List<Entry> others = load(second, secondColumns, Integer.MAX_VALUE);
    if (others.isEmpty()) {
      context.warn("There is no sequence in " + second.header().source() + " to compare with");
    }
    long number = 0;
    for (Row row : main.rows()) {
      main.size().ifPresent(rows -> feed.expect(OptionalLong.of(rows * others.size())));
      Entry first = columns.read(row, alphabet.fresh());
      for (int other = 0; other < others.size(); other++) {
        feed.submit(new PairTask(number, first, -1L - other, others.get(other), alphabet));
      }
      number++;
    }
  }

  private List<Entry> load(Table table, EntryColumns cells, int mostRows) {
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      if (entries.size() == mostRows) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "All pairs can be compared for at most %,d rows, but %s has more; filter it, or"
                    + " compare it with a second, smaller table",
                mostRows,
                table.header().source()));
      }
      entries.add(cells.read(row, alphabet.fresh()));
    }
    return entries;
  }
}
