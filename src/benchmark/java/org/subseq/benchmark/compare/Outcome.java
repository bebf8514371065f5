package org.subseq.benchmark.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.benchmark.Figure;
import org.subseq.benchmark.compare.Alternation.Round;

/** What the rounds so far say about one row. */
final class Outcome {
  /** One JVM can compile the same code a tenth worse than the next, so a slow row runs in three. */
  private static final int ROUNDS_IF_SLOWER = 3;

  enum Verdict {
    WITHIN("within a tenth or faster", true),
    SLOWER("**slower**", false),
    DIFFERENT("**different answers**", false),
    FAILED("**failed**", false),
    FAILED_IN_THE_JAR("cannot run on the jar", true),
    NOT_COMPARED("not compared", true);

    final String label;
    final boolean passes;

    Verdict(String label, boolean passes) {
      this.label = label;
      this.passes = passes;
    }
  }

  final String row;
  private final List<Round> rounds = new ArrayList<>();
  private Verdict ending = Verdict.NOT_COMPARED;
  private String reason = "";
  private boolean ended;

  Outcome(String row) {
    this.row = row;
  }

  void add(Round round) {
    if (round.timings().isEmpty()) {
      end(Verdict.NOT_COMPARED, round.reason());
    } else {
      rounds.add(round);
    }
  }

  /** Settles the row without a ratio. */
  void end(Verdict verdict, String why) {
    ended = true;
    ending = verdict;
    reason = why;
  }

  boolean needsRound(int fewestRounds) {
    return !ended
        && (rounds.size() < fewestRounds || (rounds.size() < ROUNDS_IF_SLOWER && isSuspect()));
  }

  Verdict verdict() {
    return ended
        ? ending
        : medians().stream().map(Outcome::verdict).max(Verdict::compareTo).orElseThrow();
  }

  private static Verdict verdict(Timing timing) {
    if (!timing.agree()) {
      return Verdict.DIFFERENT;
    }
    return timing.slower() ? Verdict.SLOWER : Verdict.WITHIN;
  }

  /** Returns the lines of the report's table, one for each timing. */
  List<String> lines() {
    if (ended) {
      return List.of("| %s | | | %s: %s |".formatted(row, ending.label, reason));
    }
    List<Timing> medians = medians();
    List<String> lines = new ArrayList<>();
    for (Timing timing : medians) {
      lines.add(
          "| %s%s | %s | %d | %s |"
              .formatted(
                  row,
                  medians.size() == 1 ? "" : " [" + (lines.size() + 1) + "]",
                  Figure.ratio(timing.ours(), timing.theirs()),
                  timing.turns(),
                  verdict(timing) == Verdict.WITHIN ? "" : verdict(timing).label));
    }
    return lines;
  }

  /** Returns whether the first round was slower. */
  boolean isSuspect() {
    return !rounds.isEmpty() && rounds.get(0).timings().stream().anyMatch(Timing::slower);
  }

  private List<Timing> medians() {
    return IntStream.range(0, rounds.get(0).timings().size())
        .mapToObj(
            k -> Timing.middleRound(rounds.stream().map(round -> round.timings().get(k)).toList()))
        .toList();
  }
}
