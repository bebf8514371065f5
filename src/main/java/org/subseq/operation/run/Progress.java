package org.subseq.operation.run;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * How far a run is.
 *
 * @param done finished rows, pairs or groups, with fractions for those in hand
 * @param total their number, where it is known or estimated
 */
public record Progress(double done, OptionalLong total, String unit, Duration elapsed) {
  /** Returns the finished share from 0 to 1, if the total is known. */
  public OptionalDouble fraction() {
    return total.orElse(0) > 0
        ? OptionalDouble.of(Math.min(1, done / (double) total.getAsLong()))
        : OptionalDouble.empty();
  }

  /** Returns a line such as "120 of 703 pairs, about 40 s left". */
  public String message() {
    String count =
        total.isPresent()
            ? String.format(Locale.ROOT, "%,d of %,d", (long) done, total.getAsLong())
            : String.format(Locale.ROOT, "%,d", (long) done);
    String message = count + " " + unit + (total.orElse((long) done) == 1 ? "" : "s");
    double fraction = fraction().orElse(0);
    if (fraction <= 0 || fraction >= 1 || elapsed.toMillis() < 1000) {
      return message;
    }
    double seconds = (double) elapsed.toMillis() / 1000 * (1 - fraction) / fraction;
    return message + ", about " + roughly(seconds) + " left";
  }

  static String roughly(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }
}
