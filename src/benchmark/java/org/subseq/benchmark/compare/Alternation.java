package org.subseq.benchmark.compare;

import java.util.ArrayList;
import java.util.List;
import org.subseq.benchmark.Stopwatch.Kind;
import org.subseq.benchmark.compare.Contender.Fault;
import org.subseq.benchmark.compare.Contender.Stop;
import org.subseq.benchmark.compare.Contender.Turn;

/** Takes two builds through a row in turns, so that both meet the same load on the machine. */
final class Alternation {
  // These trade steady medians against the length of a comparison. Seconds are those of one build.
  private static final double WARM_UP_SECONDS = 0.3;
  private static final double SECONDS_PER_TIMING = 0.6;
  private static final double SECONDS_PER_THOROUGH_TIMING = 2.5;
  private static final double LONGEST_REPEATED_SECONDS = 2;
  private static final int FEWEST_TURNS = 3;

  /** A row's timings in their order, and why there were no more. */
  record Round(List<Timing> timings, String reason) {}

  private final Contender ours;
  private final Contender theirs;
  private boolean oursFirst;

  /** The seconds that the last pair of turns took for each build. */
  private double spent;

  Alternation(Contender ours, Contender theirs) {
    this.ours = ours;
    this.theirs = theirs;
  }

  /** Runs a row to its end. After a {@link Fault} the contenders are out of step. */
  Round run(String row, boolean thorough) {
    List<Timing> timings = new ArrayList<>();
    List<Timing> parts = new ArrayList<>();
    Stop stop = same(ours.start(row), theirs.start(row));
    while (stop.timing().isPresent()) {
      Kind kind = stop.timing().get();
      if (kind == Kind.PART) {
        parts.add(turn());
      } else {
        timings.add(median(kind, thorough ? SECONDS_PER_THOROUGH_TIMING : SECONDS_PER_TIMING));
      }
      stop = same(ours.next(), theirs.next());
    }
    parts.stream().reduce(Timing::plus).ifPresent(timings::add);
    return new Round(timings, stop.reason());
  }

  private Stop same(Stop our, Stop their) {
    if (!our.timing().equals(their.timing())) {
      throw new Fault(ours, "The builds take different ways through the row");
    }
    return our;
  }

  private Timing median(Kind kind, double seconds) {
    Timing first = turn();
    if (spent > LONGEST_REPEATED_SECONDS) {
      return first;
    }
    List<Timing> turns = new ArrayList<>();
    if (kind == Kind.COLD) {
      turns.add(first);
    } else {
      for (double total = spent; total < WARM_UP_SECONDS; total += spent) {
        turn();
      }
    }
    for (double total = 0; turns.size() < FEWEST_TURNS || total < seconds; total += spent) {
      turns.add(turn());
    }
    return Timing.median(turns);
  }

  /** The builds take turns at going first, too. */
  private Timing turn() {
    oursFirst = !oursFirst;
    Turn first = (oursFirst ? ours : theirs).run();
    Turn second = (oursFirst ? theirs : ours).run();
    spent = (first.spent() + second.spent()) / 2;
    return new Timing(
        (oursFirst ? first : second).seconds(),
        (oursFirst ? second : first).seconds(),
        1,
        first.answer() == second.answer());
  }
}
