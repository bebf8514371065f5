package org.subseq.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.TaskCompletionListener;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.Portion;
import org.subseq.operation.parts.Grid;
import org.subseq.operation.parts.Survey;
import scala.Tuple2;

/** Divides a run's work into partitions of like size. */
final class Shares {
  /** More leave fewer cores idle at the end, but make more files, and prune less for --best. */
  private static final int FOR_EACH_CORE = 8;

  private static final long MOST_BATCH_BYTES = 1 << 27;

  /** Gives a number its partition. */
  private interface Rule extends Serializable {
    long partition(long number);
  }

  private static final class ByRule extends Partitioner {
    private final int partitions;
    private final Rule rule;

    ByRule(int partitions, Rule rule) {
      this.partitions = partitions;
      this.rule = rule;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object number) {
      return (int) rule.partition((Long) number);
    }
  }

  private Shares() {}

  /** Returns a partition for each tile. Each row is shuffled once, and read by all its tiles. */
  static JavaPairRDD<Portion.Block, Portion.Block> tiles(
      Surveyed surveyed, Inputs<InputTable> tables, Input second) {
    Inputs<Grid.Size> sizes = new Inputs<>(surveyed.report().sizes());
    Grid grid = Grid.of(sizes.main(), sizes.find(second).orElseThrow(), wanted(surveyed));
    return blocks(tables.main(), grid.firsts())
        .cartesian(blocks(tables.find(second).orElseThrow(), grid.seconds()));
  }

  /** Returns the batches in their order, which the rows therefore keep. */
  static JavaRDD<Survey.Batch> batches(Surveyed surveyed) {
    long tasks = Math.max(1, surveyed.report().findings().tasks());
    long fewest = surveyed.report().batchBytes() / MOST_BATCH_BYTES;
    int partitions = (int) Math.min(tasks, Math.max(wanted(surveyed), fewest));
    return surveyed
        .batches()
        .repartitionAndSortWithinPartitions(
            new ByRule(partitions, order -> order * partitions / tasks))
        .map(batch -> new Parcel<Survey.Batch>(batch._2()).open());
  }

  private static int wanted(Surveyed surveyed) {
    return FOR_EACH_CORE * surveyed.batches().context().defaultParallelism();
  }

  private static JavaRDD<Portion.Block> blocks(InputTable table, int blocks) {
    return table
        .whole()
        .flatMapToPair(Shares::numbered)
        .repartitionAndSortWithinPartitions(new ByRule(blocks, number -> number % blocks))
        .mapPartitionsWithIndex(
            (block, dealt) -> {
              List<Row> rows = new ArrayList<>();
              dealt.forEachRemaining(row -> rows.add(new Parcel<Row>(row._2()).open()));
              return List.of(new Portion.Block(rows, block, blocks)).iterator();
            },
            false);
  }

  private static Iterator<Tuple2<Long, byte[]>> numbered(Supplier<Table> opener) {
    Table table = opener.get();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> table.close());
    Iterator<Row> rows = table.rows().iterator();
    return Stream.iterate(0L, number -> rows.hasNext(), number -> number + 1)
        .map(number -> new Tuple2<>(number, Parcel.of(rows.next()).bytes()))
        .iterator();
  }
}
