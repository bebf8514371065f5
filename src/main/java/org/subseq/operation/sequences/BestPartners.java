package org.subseq.operation.sequences;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.subseq.operation.Merge;
import org.subseq.operation.Solved;

/**
 * Keeps the pairs that are among the best of a row of the main table, in their order. Within one
 * table a pair counts for both its rows. Of equal scores the earlier pair is the better, and a pair
 * without a score is dropped. The tasks must be {@link PairTask}s.
 */
public final class BestPartners implements Merge<SequenceTask> {
  private static final Comparator<Solved<SequenceTask>> WORST_FIRST =
      Comparator.<Solved<SequenceTask>>comparingDouble(BestPartners::score)
          .thenComparingLong(pair -> -pair.order());

  private final int partners;
  private final Map<Long, PriorityQueue<Solved<SequenceTask>>> best = new HashMap<>();

  /** Keeps so many partners of each row, at least one. */
  public BestPartners(int partners) {
    this.partners = partners;
  }

  @Override
  public double threshold(SequenceTask task) {
    return rows(task).mapToDouble(this::worstKept).min().orElseThrow();
  }

  @Override
  public void add(Solved<SequenceTask> pair, Consumer<Solved<SequenceTask>> kept) {
    if (pair.result().score().isPresent()) {
      rows(pair.task()).forEach(row -> offer(row, pair));
    }
  }

  @Override
  public void finish(Consumer<Solved<SequenceTask>> kept) {
    Map<Long, Solved<SequenceTask>> inOrder = new TreeMap<>();
    best.values().forEach(pairs -> pairs.forEach(pair -> inOrder.put(pair.order(), pair)));
    inOrder.values().forEach(kept);
  }

  private void offer(long row, Solved<SequenceTask> pair) {
    PriorityQueue<Solved<SequenceTask>> pairs =
        best.computeIfAbsent(row, unseen -> new PriorityQueue<>(WORST_FIRST));
    pairs.add(pair);
    if (pairs.size() > partners) {
      pairs.remove();
    }
  }

  private double worstKept(long row) {
    PriorityQueue<Solved<SequenceTask>> pairs = best.get(row);
    return pairs == null || pairs.size() < partners ? NO_THRESHOLD : score(pairs.element());
  }

  private static LongStream rows(SequenceTask task) {
    PairTask pair = (PairTask) task;
    return LongStream.of(pair.firstRow(), pair.secondRow()).filter(row -> row >= 0);
  }

  private static double score(Solved<SequenceTask> pair) {
    return pair.result().score().orElseThrow();
  }
}
