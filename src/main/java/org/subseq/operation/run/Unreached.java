package org.subseq.operation.run;

import java.util.Locale;
import java.util.OptionalLong;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Limits;

/**
 * The tasks that a total time limit may leave without an answer. Each still gets its row unless the
 * user says otherwise, and for all pairs of a long table that outlasts the limit by far.
 *
 * @param most the number of all tasks, each called a {@code unit}
 */
public record Unreached(long most, String unit) {
  /** Fewer are listed within a few seconds. */
  private static final long FEWEST_TO_WARN = 1_000_000;

  // Round figures for a row of ids, a status and a note.
  private static final double ROWS_PER_SECOND = 250_000;
  private static final double BYTES_PER_ROW = 90;

  static boolean takeLongToList(OptionalLong tasks, Limits limits) {
    return limits.totalSeconds() != Limits.NO_LIMIT
        && !limits.omitUnreached()
        && tasks.orElse(0) >= FEWEST_TO_WARN;
  }

  /** Returns what listing them will cost, and how to avoid that. */
  public String cost(FrontEnd frontEnd) {
    double megabytes = (double) most * BYTES_PER_ROW / 1e6;
    return String.format(
        Locale.ROOT,
        "There are %,d %ss. Those not reached within the total time limit are still listed as unknown, which can take another %s and %s; to leave them out, %s",
        most,
        unit,
        Progress.roughly((double) most / ROWS_PER_SECOND),
        megabytes < 1000 ? Math.round(megabytes) + " MB" : Math.round(megabytes / 1000) + " GB",
        frontEnd.say("give --omit-unreached", "tick \"Leave out what is not reached in time\""));
  }

  /** Returns the warning of a run that stopped at its total time limit. */
  public static String leftOut(long reached, OptionalLong all, String unit) {
    String share =
        all.orElse(0) > reached
            ? String.format(Locale.ROOT, "%,d of %,d", reached, all.getAsLong())
            : String.format(Locale.ROOT, "%,d", reached);
    return "The total time limit was reached after %s %ss; the others were left out"
        .formatted(share, unit);
  }
}
