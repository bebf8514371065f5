package org.subseq.sequence;

import java.io.Serializable;

/** Something about how a text was read that the user should hear once. */
public record ReadingRemark(Kind kind, String text) implements Serializable {
  /** A run shows the first remark of each kind. */
  public enum Kind {
    CASE,
    UNITS,
    NAMED_RUNS,
    STRUCTURE,
    HEADER,
    POSITION_NUMBERS,
    DIGITS,
    NAMES,
    RUNS
  }
}
