package org.subseq.operation.parts;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A result that is among the best of its part, and competes with those of other parts. It is kept
 * if it gets one of the {@linkplain org.subseq.operation.Merge#places places} in any of its
 * rankings.
 *
 * <p>It is no record, since some serialisers of clusters cannot make those.
 *
 * @param <R> a front end's finished row
 */
public final class Candidate<R> implements Serializable {
  private static final Comparator<Candidate<?>> BEST_FIRST =
      Comparator.<Candidate<?>>comparingDouble(candidate -> candidate.score)
          .reversed()
          .thenComparingLong(candidate -> candidate.order);

  private final long order;
  private final double score;
  private final List<R> rows;

  Candidate(long order, double score, List<R> rows) {
    this.order = order;
    this.score = score;
    this.rows = rows;
  }

  /** Returns the best of two lists of one ranking's candidates, the best first. */
  public static <R> List<Candidate<R>> best(
      List<Candidate<R>> some, List<Candidate<R>> others, int places) {
    return new ArrayList<>(
        Stream.concat(some.stream(), others.stream()).sorted(BEST_FIRST).limit(places).toList());
  }

  /** Tells it from the run's other results. */
  public long order() {
    return order;
  }

  public List<R> rows() {
    return rows;
  }
}
