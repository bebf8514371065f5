package org.subseq.solver.align.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.align.PairwiseAlignment.Method;

/**
 * A method's answer.
 *
 * @param path absent if only the score was wanted
 * @param legs the path's division at its motifs; empty if there are none
 * @param confidence for each symbol of the first sequence, the probability of its pair, if known
 * @param caveat why the answer may not be the best; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ScoredPath(
    long score,
    @Nullable AlignmentPath path,
    Method method,
    List<Leg> legs,
    float @Nullable [] confidence,
    String caveat) {
  public static ScoredPath of(long score, @Nullable AlignmentPath path, Method method) {
    return new ScoredPath(score, path, method, List.of(), null, "");
  }

  public ScoredPath along(List<Leg> newLegs) {
    return new ScoredPath(score, path, method, newLegs, confidence, caveat);
  }

  public ScoredPath withCaveat(String newCaveat) {
    return new ScoredPath(score, path, method, legs, confidence, newCaveat);
  }
}
