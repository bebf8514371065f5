package org.subseq.sequence;

import java.util.Random;

/** The shuffle of Fisher and Yates, in which every order is equally likely. */
public final class FisherYates {
  private FisherYates() {}

  /** Shuffles in place. */
  public static void shuffle(int[] values, Random random) {
    for (int last = values.length - 1; last > 0; last--) {
      int chosen = random.nextInt(last + 1);
      int value = values[chosen];
      values[chosen] = values[last];
      values[last] = value;
    }
  }
}
