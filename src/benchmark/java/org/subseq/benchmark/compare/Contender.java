package org.subseq.benchmark.compare;

import java.util.Optional;
import org.subseq.benchmark.Stopwatch.Kind;

/** One build, running a row step by step. Each step may throw a {@link Fault}. */
interface Contender {
  /** Where a row stands: at a timing of some kind, or else at its end, for a reason. */
  record Stop(Optional<Kind> timing, String reason) {}

  /** One turn at a timing: the seconds for each run and for all, and a hash of the answer. */
  record Turn(double seconds, double spent, int answer) {}

  /** A build could not go on with its row. */
  final class Fault extends RuntimeException {
    final Contender contender;

    Fault(Contender contender, String message) {
      super(message);
      this.contender = contender;
    }
  }

  Stop start(String row);

  Turn run();

  /** Goes on from a timing that has had at least one turn. */
  Stop next();
}
