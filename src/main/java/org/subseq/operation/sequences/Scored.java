package org.subseq.operation.sequences;

import java.util.OptionalLong;
import org.subseq.operation.Values;

/** What {@link BothStrands} and {@link Shuffles} need to know of a problem's answer. */
public interface Scored<A extends Scored<A>> {
  /** Returns how good the solution is, if there is one; more is better. */
  OptionalLong score();

  /** Returns whether the score is the optimum, or it is proved that there is no solution. */
  boolean isProved();

  /** Returns why it is not proved, or a caveat; else an empty text. */
  String note();

  A withNote(String note);

  /** Returns the answer with values for more columns. */
  A withValues(Values more);

  /** Returns this answer, with what it claims made true of the other strand's worse one too. */
  A over(A otherStrand);
}
