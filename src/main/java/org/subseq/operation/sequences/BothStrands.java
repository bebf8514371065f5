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

  @Override
  public A solve(Instance instance, Meter meter) {
    List<Instance> strands = List.of(instance, instance.onOtherStrand());
    List<A> answers =
        meter.fork(
            strands.size(),
            (strand, part) -> {
              try (Meter.Scope half = part.timeShare(0.5)) {
                return solver.solve(strands.get(strand), part);
              }
            });
    A forward = answers.get(0);
    A reverse = answers.get(1);
    boolean turned =
        reverse.score().orElse(Long.MIN_VALUE) > forward.score().orElse(Long.MIN_VALUE);
    A better = turned ? reverse.over(forward) : forward.over(reverse);
    return better.score().isEmpty()
        ? better
        : better.withValues(new Values().set(ORIENTATION, turned ? "reverse" : "forward"));
  }
}
