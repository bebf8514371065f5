package org.subseq.solver.bounded;

import java.util.Arrays;
import java.util.Optional;
import org.subseq.solver.Solution;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/** The longest solution so far and the lowest proved bound: the answer at any moment. */
final class Best {
  private final Instance instance;
  private Optional<int[]> word = Optional.empty();
  private int target;
  private int upperBound;

  Best(Instance instance) {
    this(instance, instance.requiredCount());
  }

  /** Starts with no interest in words below the given length. */
  Best(Instance instance, int shortest) {
    this.instance = instance;
    target = shortest;
    upperBound = instance.capacity();
    offer(new int[0]);
  }

  Optional<int[]> word() {
    return word;
  }

  /** Returns the least length that would be an improvement. */
  int target() {
    return target;
  }

  /** Returns a length that no solution exceeds. */
  int upperBound() {
    return upperBound;
  }

  /** Returns whether the word is optimal or, if there is none, that there is no solution. */
  boolean proved() {
    return upperBound < target;
  }

  boolean infeasible() {
    return proved() && word.isEmpty();
  }

  /** Takes a first solution and bound from a plain LCS, which often settles the matter. */
  void startFromPlainLcs(Meter meter) {
    Solution plain = Lcs.solve(instance.first, instance.second, Lcs.Method.AUTO, meter.budget());
    if (!plain.positions().isEmpty()) {
      offer(plain.positions().get(0).select(instance.first));
    }
    plain.upperBound().ifPresent(bound -> limitTo((int) bound));
  }

  /** Records a proof that no improvement is longer than this. */
  void limitTo(int length) {
    upperBound = Math.min(upperBound, Math.max(length, target - 1));
  }

  /**
   * Takes any common subsequence, drops the occurrences beyond each bound, and keeps the rest if it
   * has the required symbols and is an improvement. Labels that are no symbols are skipped.
   */
  void offer(int[] common) {
    if (common.length < target) {
      return;
    }
    int[] counts = new int[instance.symbols];
    int[] kept = new int[common.length];
    int length = 0;
    int missing = instance.requiredCount();
    for (int symbol : common) {
      if (symbol < instance.symbols && counts[symbol] < instance.limit(symbol)) {
        kept[length++] = symbol;
        missing -= counts[symbol]++ == 0 && instance.required(symbol) ? 1 : 0;
      }
    }
    if (missing == 0 && length >= target) {
      word = Optional.of(Arrays.copyOf(kept, length));
      target = length + 1;
    }
  }
}
