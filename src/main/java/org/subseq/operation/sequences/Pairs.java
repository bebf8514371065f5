package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Column;
import org.subseq.operation.Context;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Output;
import org.subseq.operation.Portion;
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
    if (context.portion() instanceof Portion.Tile tile) {
      new PairTiles(this).feed(tile, feed);
    } else if (context.portion() instanceof Portion.Opening opening) {
      feedAll(new PairTiles(this).opened(opening, context), feed);
    } else {
      feedAll(context, feed);
    }
  }

  private void feedAll(Context context, Feed<SequenceTask> feed) {
    if (otherColumns != null) {
      feedAgainst(context, feed);
      return;
    }
    List<PairedRow> rows = mainRows(context.tables(), MOST_ROWS);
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

  private void feedAgainst(Context context, Feed<SequenceTask> feed) {
    Table main = context.tables().main();
    List<PairedRow> others = secondRows(context.tables(), context);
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

  List<PairedRow> secondRows(Inputs<Table> tables, Context context) {
    Table second = tables.find(Input.SECOND).orElseThrow();
    List<PairedRow> rows = new ArrayList<>();
    for (Row row : second.rows()) {
      rows.add(read(-1L - rows.size(), row, Objects.requireNonNull(otherColumns)));
    }
    if (rows.isEmpty()) {
      context.warn("There is no sequence in " + second.header().source() + " to compare with");
    }
    return rows;
  }

  List<PairedRow> mainRows(Inputs<Table> tables, int most) {
    Table table = tables.main();
    List<PairedRow> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      if (rows.size() == most) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "All pairs can be compared for at most %,d rows, but %s has more; filter it,"
                    + " compare it with a second, smaller table, or run it on Spark (see Spark in the manual)",
                most,
                table.header().source()));
      }
      rows.add(read(rows.size(), row, columns));
    }
    return rows;
  }

  PairedRow read(long number, Row row, EntryColumns cells) {
    return new PairedRow(number, cells.read(row, alphabet.fresh()), naming.needed(row));
  }
}
