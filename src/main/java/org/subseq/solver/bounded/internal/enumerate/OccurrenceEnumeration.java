package org.subseq.solver.bounded.internal.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.Solution;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.bounded.internal.AnytimeMethod;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.internal.Subproblems;
import org.subseq.solver.lcs.Lcs;

/**
 * Tries every way to keep only as many occurrences of each symbol as its bound, and takes a plain
 * LCS of what is kept.
 *
 * <p>Each symbol is thinned in the sequence that has fewer of it. Time is O(N·n·m) for N choices,
 * where N is at most 1.44225^n if all bounds are 1; memory is that of one LCS. A required symbol
 * multiplies N by its limit: one kept occurrence is made to outweigh any subsequence.
 *
 * <p>Asahiro, Jansson, Lin, Miyano, Ono and Utashima, "Exact algorithms for the repetition-bounded
 * longest common subsequence problem", section 3.
 */
public final class OccurrenceEnumeration implements AnytimeMethod {
  private static final int STEPS_PER_SYMBOL = 20;
  private static final int CELLS_PER_STEP = 32;

  /** Which occurrences of one symbol are kept, and which of those must be matched. */
  private final class Choice {
    final int symbol;
    final boolean inFirst;
    final int[] kept;
    int anchor;

    Choice(int symbol) {
      this.symbol = symbol;
      inFirst = instance.inFirst.count(symbol) == instance.available(symbol);
      kept = IntStream.range(0, instance.limit(symbol)).toArray();
    }

    int position(int index) {
      Occurrences occurrences = inFirst ? instance.inFirst : instance.inSecond;
      return occurrences.position(symbol, kept[index]);
    }

    /** Moves to the next choice; after the last it starts again and returns false. */
    boolean next() {
      if (instance.required(symbol) && ++anchor < kept.length) {
        return true;
      }
      anchor = 0;
      int index = kept.length - 1;
      while (index >= 0 && kept[index] == instance.available(symbol) - kept.length + index) {
        index--;
      }
      int value = index < 0 ? 0 : kept[index] + 1;
      for (int later = Math.max(0, index); later < kept.length; later++) {
        kept[later] = value++;
      }
      return index >= 0;
    }
  }

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final Meter meter;

  public OccurrenceEnumeration(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.meter = meter;
  }

  @Override
  public Method method() {
    return Method.ENUMERATE;
  }

  @Override
  public double estimatedSteps() {
    double cells = (instance.first.length + 1.0) * (instance.second.length + 1.0);
    boolean weighted = instance.requiredCount() > 0;
    if (weighted && !meter.fits(cells * Long.BYTES)) {
      return Double.POSITIVE_INFINITY;
    }
    double symbols = (double) instance.first.length + instance.second.length;
    return choices()
        * (STEPS_PER_SYMBOL * symbols + (weighted ? 2 * cells : cells / CELLS_PER_STEP));
  }

  private double choices() {
    double choices = 1;
    for (int symbol = 0; symbol < instance.symbols; symbol++) {
      int limit = instance.limit(symbol);
      int available = instance.available(symbol);
      for (int k = 0; k < Math.min(limit, available - limit); k++) {
        choices *= (available - k) / (k + 1.0);
      }
      choices *= instance.required(symbol) ? limit : 1;
    }
    return choices;
  }

  @Override
  public void advance() {
    List<Choice> choices = new ArrayList<>();
    IntStream.range(0, instance.symbols)
        .filter(instance::constrained)
        .forEach(symbol -> choices.add(new Choice(symbol)));
    int[] first = instance.first.clone();
    int[] second = instance.second.clone();
    for (Choice choice : choices) {
      Occurrences occurrences = choice.inFirst ? instance.inFirst : instance.inSecond;
      for (int k = 0; k < occurrences.count(choice.symbol); k++) {
        (choice.inFirst ? first : second)[occurrences.position(choice.symbol, k)] = -1;
      }
    }
    double total = choices();
    boolean more = true;
    for (long done = 0; more && !best.proved(); done++) {
      tryChoices(choices, first.clone(), second.clone());
      meter.progress((double) done / total);
      more = false;
      for (int k = 0; k < choices.size() && !more; k++) {
        more = choices.get(k).next();
      }
    }
    best.limitTo(-1);
  }

  private void tryChoices(List<Choice> choices, int[] first, int[] second) {
    meter.spend((long) STEPS_PER_SYMBOL * (first.length + second.length));
    for (Choice choice : choices) {
      for (int k = 0; k < choice.kept.length; k++) {
        (choice.inFirst ? first : second)[choice.position(k)] = choice.symbol;
      }
    }
    if (instance.requiredCount() > 0) {
      try (Meter.Scope scope = meter.scope()) {
        best.offer(anchoredLcs(choices, first, second));
      }
      return;
    }
    Solution plain =
        Subproblems.requireOptimal(
            Lcs.solve(first, second, Lcs.Method.AUTO, meter.budget()), meter);
    best.offer(plain.positions().get(0).select(first));
  }

  /** Returns a longest common subsequence among those that match the most anchors. */
  private int[] anchoredLcs(List<Choice> choices, int[] first, int[] second) {
    long[] firstWeights = new long[first.length];
    long[] secondWeights = new long[second.length];
    Arrays.fill(firstWeights, 1);
    for (Choice choice : choices) {
      if (instance.required(choice.symbol)) {
        (choice.inFirst ? firstWeights : secondWeights)[choice.position(choice.anchor)] +=
            first.length;
      }
    }
    int width = second.length + 1;
    long[] rest = meter.longs((first.length + 1L) * width);
    for (int i = first.length - 1; i >= 0; i--) {
      for (int j = second.length - 1, cell = i * width + j; j >= 0; j--, cell--) {
        rest[cell] = Math.max(rest[cell + 1], rest[cell + width]);
        if (first[i] >= 0 && first[i] == second[j]) {
          long matched = firstWeights[i] + secondWeights[j] + rest[cell + width + 1];
          rest[cell] = Math.max(rest[cell], matched);
        }
      }
      meter.spend(2L * width);
    }
    IntStream.Builder word = IntStream.builder();
    for (int cell = 0; rest[cell] > 0; ) {
      if (rest[cell] == rest[cell + 1]) {
        cell++;
      } else if (rest[cell] == rest[cell + width]) {
        cell += width;
      } else {
        word.add(first[cell / width]);
        cell += width + 1;
      }
    }
    return word.build().toArray();
  }
}
