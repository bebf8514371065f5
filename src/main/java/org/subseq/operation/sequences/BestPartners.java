package org.subseq.operation.sequences;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.subseq.operation.Merge;
import org.subseq.operation.Solved;

/**
 * Keeps the pairs that are among a row's best. Of equal scores the earlier pair is the better, and
 * a pair without a score is dropped. Every task must be a {@linkplain SequenceTask#pair pair of
 * rows}.
 *
 * <p>Where one table is compared in one direction, a pair counts for both its rows, and the pairs
 * keep their order. Otherwise it counts for its first row, whose pairs are passed on together, the
 * best first, as soon as all have been seen. So a main table of any length streams.
 */
public final class BestPartners implements Merge<SequenceTask> {
  private static final Comparator<Solved<SequenceTask>> WORST_FIRST =
      Comparator.<Solved<SequenceTask>>comparingDouble(BestPartners::score)
          .thenComparingLong(pair -> -pair.order());

  /** The main table's rows, and then the second table's, each from the top. */
  private static final Comparator<Long> TABLE_ORDER =
      Comparator.<Long, Boolean>comparing(row -> row < 0).thenComparingLong(Math::abs);

  /** One row's best pairs so far. */
  private static final class Ranking {
    private final PriorityQueue<Solved<SequenceTask>> pairs = new PriorityQueue<>(WORST_FIRST);
    private int seen;

    Stream<Solved<SequenceTask>> bestFirst() {
      return pairs.stream().sorted(WORST_FIRST.reversed());
    }
  }

  private final int partners;
  private final Map<Long, Ranking> rankings = new HashMap<>();
  private boolean directed;

  /** Keeps so many partners of each row, at least one. */
  public BestPartners(int partners, boolean bothOrders) {
    this.partners = partners;
    directed = bothOrders;
  }

  @Override
  public double threshold(SequenceTask task) {
    PairTask pair = task.pair().orElseThrow();
    double first = worstKept(pair.firstRow());
    return directed || pair.secondRow() < 0 ? first : Math.min(first, worstKept(pair.secondRow()));
  }

  @Override
  public void add(Solved<SequenceTask> solved, Consumer<Solved<SequenceTask>> kept) {
    PairTask pair = solved.task().pair().orElseThrow();
    directed |= pair.secondRow() < 0;
    Ranking first = offer(pair.firstRow(), solved);
    if (!directed) {
      offer(pair.secondRow(), solved);
    } else if (first.seen == pair.partners()) {
      rankings.remove(pair.firstRow());
      first.bestFirst().forEach(kept);
    }
  }

  @Override
  public void finish(Consumer<Solved<SequenceTask>> kept) {
    if (directed) {
      rankings.entrySet().stream()
          .sorted(Map.Entry.comparingByKey(TABLE_ORDER))
          .forEach(row -> row.getValue().bestFirst().forEach(kept));
      return;
    }
    Map<Long, Solved<SequenceTask>> inOrder = new TreeMap<>();
    rankings.values().forEach(row -> row.pairs.forEach(pair -> inOrder.put(pair.order(), pair)));
    inOrder.values().forEach(kept);
  }

  @Override
  public List<Long> rankings(SequenceTask task) {
    PairTask pair = task.pair().orElseThrow();
    return directed || pair.secondRow() < 0
        ? List.of(pair.firstRow())
        : List.of(pair.firstRow(), pair.secondRow());
  }

  @Override
  public int places() {
    return partners;
  }

  private Ranking offer(long row, Solved<SequenceTask> pair) {
    Ranking ranking = rankings.computeIfAbsent(row, unseen -> new Ranking());
    ranking.seen++;
    if (pair.result().score().isPresent()) {
      ranking.pairs.add(pair);
      if (ranking.pairs.size() > partners) {
        ranking.pairs.remove();
      }
    }
    return ranking;
  }

  private double worstKept(long row) {
    Ranking ranking = rankings.get(row);
    return ranking == null || ranking.pairs.size() < partners
        ? NO_THRESHOLD
        : score(ranking.pairs.element());
  }

  private static double score(Solved<SequenceTask> pair) {
    return pair.result().score().orElseThrow();
  }
}
