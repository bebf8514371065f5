package org.subseq.solver.tandem.internal.search;

import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Fit;

/**
 * What each position of a window earns in the best candidate so far. Only the rest of its surprisal
 * counts towards another candidate, so a satellite is not found again at each multiple of its
 * period, while a different unit inside it still stands out.
 */
final class Explained {
  /** Candidates are compared over so many letters at a time. */
  private static final int STRETCH = 32;

  /** Within a candidate of this length, further ones are kept to where they do better. */
  private static final int LONG = 1000;

  private final Window window;
  private final short[] gains;
  private int end;
  private int endOfLong;

  Explained(Window window) {
    this.window = window;
    gains = new short[window.to() - window.from()];
  }

  /** Records a candidate, with the cost of its unit spread over its letters. */
  void add(Fit fit) {
    int[] offered = fit.path().gains(window, fit.unit(), fit.divergence());
    long total = 0;
    for (int gain : offered) {
      total += gain;
    }
    int share = (int) ((total - fit.score()) / offered.length);
    int offset = fit.start() - window.from();
    for (int from = 0; from < offered.length; from += STRETCH) {
      int to = Math.min(offered.length, from + STRETCH);
      int advantage = 0;
      for (int at = from; at < to; at++) {
        advantage += offered[at] - share - gains[offset + at];
      }
      for (int at = from; at < to && advantage > 0; at++) {
        gains[offset + at] = (short) (offered[at] - share);
      }
    }
    end = Math.max(end, fit.end());
    endOfLong = offered.length >= LONG ? Math.max(endOfLong, fit.end()) : endOfLong;
  }

  /** Returns whether a candidate reaches beyond the position that the scan has come to. */
  boolean covers(int position) {
    return position < end;
  }

  /** Returns whether a long candidate does. */
  boolean coversAtLength(int position) {
    return position < endOfLong;
  }

  int gain(int position) {
    return gains[position - window.from()];
  }

  long gain(int from, int to) {
    long sum = 0;
    for (int at = from; at < to; at++) {
      sum += gain(at);
    }
    return sum;
  }

  /** Returns the part of a position's surprisal that no candidate explains. */
  int residual(int position) {
    return window.surprisal(position) - gain(position);
  }
}
