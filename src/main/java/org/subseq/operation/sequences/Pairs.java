package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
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
 * sequence is read once. Only the table that gives the second sequence is held in memory.
 */
record Pairs(
    EntryColumns columns,
    @Nullable EntryColumns otherColumns,
    PairColumns naming,
    boolean bothOrders,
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
    return naming.output(name, own, true);
  }

  @Override
  public Output manyForEach(String name, List<Column> own) {
    return naming.output(name, own, false);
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
    List<PairedRow> rows = load(context.tables().main(), columns, false);
    if (rows.size() == 1) {
      context.warn("There is only one sequence, so there is no pair to compare");
    }
    int partners = rows.size() - 1;
    feed.expect(OptionalLong.of((long) rows.size() * partners / (bothOrders ? 1 : 2)));
    for (int first = 0; first < rows.size(); first++) {
      int from = bothOrders ? 0 : first + 1;
      for (int second = from; second < rows.size(); second++) {
        if (second != first) {
          int own = bothOrders ? partners : partners - first;
          feed.submit(new PairTask(rows.get(first), rows.get(second), own, alphabet));
        }
      }
    }
  }

  private void feedAgainst(EntryColumns secondColumns, Context context, Feed<SequenceTask> feed) {
    Table main = context.tables().main();
    Table second = context.tables().find(Input.SECOND).orElseThrow();
    List<PairedRow> others = load(second, secondColumns, true);
    if (others.isEmpty()) {
      context.warn("There is no sequence in " + second.header().source() + " to compare with");
    }
    long pairsPerRow = (bothOrders ? 2L : 1L) * others.size();
    long number = 0;
    for (Row row : main.rows()) {
      main.size().ifPresent(rows -> feed.expect(OptionalLong.of(rows * pairsPerRow)));
      PairedRow first = read(number++, row, columns);
      for (PairedRow other : others) {
        feed.submit(new PairTask(first, other, others.size(), alphabet));
      }
      for (PairedRow other : bothOrders ? others : List.<PairedRow>of()) {
        feed.submit(new PairTask(other, first, 0, alphabet));
      }
    }
  }

  private List<PairedRow> load(Table table, EntryColumns cells, boolean isSecond) {
    List<PairedRow> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      if (!isSecond && rows.size() == MOST_ROWS) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "All pairs can be compared for at most %,d rows, but %s has more; filter it, or"
                    + " compare it with a second, smaller table",
                MOST_ROWS,
                table.header().source()));
      }
      rows.add(read(isSecond ? -1L - rows.size() : rows.size(), row, cells));
    }
    return rows;
  }

  private PairedRow read(long number, Row row, EntryColumns cells) {
    return new PairedRow(number, cells.read(row, alphabet.fresh()), naming.needed(row));
  }
}
