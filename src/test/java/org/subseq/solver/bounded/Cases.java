package org.subseq.solver.bounded;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;

/** What the tests of this package share. */
public final class Cases {
  private Cases() {}

  static boolean obeys(int[] word, Bounds bounds) {
    return Arrays.stream(word).allMatch(s -> count(word, s) <= bounds.of(s).orElse(word.length))
        && bounds.required().stream().allMatch(s -> count(word, s) > 0);
  }

  private static long count(int[] word, int symbol) {
    return Arrays.stream(word).filter(s -> s == symbol).count();
  }

  /** Any mix of a general bound, single bounds from 0 on, and required symbols. */
  public static Bounds randomBounds(Random random, int alphabet, int highest) {
    Bounds bounds =
        random.nextInt(4) == 0 ? Bounds.none() : Bounds.atMost(1 + random.nextInt(highest));
    boolean requiring = random.nextInt(3) == 0;
    for (int symbol = 'A'; symbol < 'A' + alphabet; symbol++) {
      if (random.nextInt(3) == 0) {
        bounds = bounds.with(symbol, random.nextInt(highest + 2));
      }
      if (requiring && random.nextInt(5) < 2) {
        bounds = bounds.requiring(symbol);
      }
    }
    return bounds;
  }

  static Solution solve(int[] first, int[] second, Bounds bounds, Method method) {
    return RepetitionBoundedLcs.solve(first, second, bounds, method, Budget.unlimited());
  }

  /** Returns the proved and verified optimum; -1 if there is proved to be none. */
  public static int optimum(int[] first, int[] second, Bounds bounds, Method method) {
    Solution solution = solve(first, second, bounds, method);
    if (solution.status() == Status.INFEASIBLE) {
      return -1;
    }
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    int[] word = Exhaustive.spelled(solution, first, second);
    assertThat(obeys(word, bounds)).as("obeys the bounds").isTrue();
    return word.length;
  }

  static int[] join(int[]... pieces) {
    return Arrays.stream(pieces).flatMapToInt(Arrays::stream).toArray();
  }

  static int[] shifted(int[] sequence, int offset) {
    return Arrays.stream(sequence).map(symbol -> symbol + offset).toArray();
  }
}
