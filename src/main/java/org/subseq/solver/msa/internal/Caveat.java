package org.subseq.solver.msa.internal;

import org.jspecify.annotations.Nullable;
import org.subseq.solver.LimitReached;

/** The worst that a limit has cost an alignment. Several threads may share it. */
public final class Caveat {
  /** From the mildest to the worst. */
  public enum Loss {
    CONFIDENCE("the confidence was not estimated"),
    REFINEMENT("the alignment was not refined to the end"),
    CONSISTENCY("a faster and less accurate method was used"),
    GUIDE_TREE("the members were not joined by likeness, and the alignment is rough"),
    HURRIED_JOINS(
        "some members were joined by their common words only, and the alignment is rough");

    private final String text;

    Loss(String text) {
      this.text = text;
    }
  }

  private @Nullable Loss worst;
  private String text = "";

  public synchronized void note(Loss loss, LimitReached limit) {
    if (worst == null || loss.compareTo(worst) > 0) {
      worst = loss;
      text = limit.getMessage() + ", so " + loss.text;
    }
  }

  /** Returns the sentence for the user, or nothing if no limit was reached. */
  public synchronized String text() {
    return text;
  }
}
