package org.subseq.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;

/** What one row of the benchmark measured, and how that stands to its target. */
public record Figure(String measured, String target) {
  /** A figure that has no target. */
  public static Figure of(String measured) {
    return new Figure(measured, "");
  }

  public static Figure of(String measured, String target, boolean met) {
    return new Figure(measured, target + (met ? ": met" : ": **missed**"));
  }

  /** The ratio of two times, which should reach the target. */
  public static Figure atLeast(double target, double seconds, double otherSeconds) {
    return of(
        ratio(seconds, otherSeconds),
        "at least " + round(target) + "×",
        seconds / otherSeconds >= target);
  }

  /** The ratio of two times, which should stay within the target. */
  public static Figure atMost(double target, double seconds, double otherSeconds) {
    return of(
        ratio(seconds, otherSeconds),
        "at most " + round(target) + "×",
        seconds / otherSeconds <= target);
  }

  public static String ratio(double seconds, double otherSeconds) {
    return round(seconds / otherSeconds) + "× (" + time(seconds) + " / " + time(otherSeconds) + ")";
  }

  public static String time(double seconds) {
    return seconds < 1 ? round(1000 * seconds) + " ms" : round(seconds) + " s";
  }

  public static String kilobytes(long bytes) {
    return round((double) bytes / 1024) + " kB";
  }

  public static String round(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
