package org.subseq.operation.sequences;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.solver.internal.Meter;

/**
 * Solves a pair as given and with the second sequence's other strand, and keeps the better answer;
 * of equal ones, the first. Each has half of the time, whether or not a second core is idle.
 */
public record BothStrands<A extends Scored<A>>(ScoringSolver<A> solver)
    implements ScoringSolver<A> {
  /** Says which strand the answer is on. */
  public static final Column ORIENTATION = Column.text("Orientation");

  /** Trades the microseconds that a fork costs against the idle core of a short, hard pair. */
  private static final int SHORTEST_TO_FORK = 100;

  @Override
  public A solve(Instance instance, Meter meter) {
    List<Instance> strands = List.of(instance, instance.onOtherStrand());
    Meter.Part<A> half =
        (strand, part) -> {
          try (Meter.Scope time = part.timeShare(0.5)) {
            return solver.solve(strands.get(strand), part);
          }
        };
    long shortest =
        Math.min(instance.sequences().get(0).length(), instance.sequences().get(1).length());
    List<A> answers =
        shortest >= SHORTEST_TO_FORK
            ? meter.fork(strands.size(), half)
            : List.of(inTurn(0, half, meter), inTurn(1, half, meter));
    A forward = answers.get(0);
    A reverse = answers.get(1);
    boolean turned =
        reverse.score().orElse(Long.MIN_VALUE) > forward.score().orElse(Long.MIN_VALUE);
    A better = turned ? reverse.over(forward) : forward.over(reverse);
    return better.score().isEmpty()
        ? better
        : better.withValues(new Values().set(ORIENTATION, turned ? "reverse" : "forward"));
  }

  @Override
  public ScoringSolver<A> inGroupOf(LaneTask task) {
    return new BothStrands<>(solver.inGroupOf(task));
  }

  private A inTurn(int strand, Meter.Part<A> half, Meter meter) {
    try (Meter.Scope stage = meter.stage(strand / 2.0, (strand + 1) / 2.0);
        Meter.Scope memory = meter.scope()) {
      return half.run(strand, meter);
    }
  }
}
