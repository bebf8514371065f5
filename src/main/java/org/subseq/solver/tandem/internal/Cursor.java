package org.subseq.solver.tandem.internal;

import org.subseq.solver.tandem.Symbols;

/** Reads single symbols of a stretch, for a walk that goes right and looks back a little. */
public final class Cursor {
  private static final int AHEAD = 1 << 16;

  private final Symbols sequence;
  private final int from;
  private final int to;
  private final int behind;
  private int[] held = {};
  private int origin;

  /** Takes the stretch, and how far the walk looks back. */
  public Cursor(Symbols sequence, int from, int to, int behind) {
    this.sequence = sequence;
    this.from = from;
    this.to = to;
    this.behind = behind;
  }

  public int at(int position) {
    if (position < origin || position - origin >= held.length) {
      origin = Math.max(from, position - behind);
      held = sequence.between(origin, position + Math.min(AHEAD, to - position));
    }
    return held[position - origin];
  }
}
