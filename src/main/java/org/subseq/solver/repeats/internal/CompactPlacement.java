package org.subseq.solver.repeats.internal;

import org.subseq.solver.internal.Meter;

/**
 * Places a solution in its sequence so that copies are as compact as they can be, and then as close
 * to each other. Each symbol chooses among its first few possible occurrences, so time and memory
 * are linear.
 */
final class CompactPlacement {
  private static final int CHOICES = 8;
  private static final int CHOICE_BITS = 3;
  private static final long COST_WITHIN_COPY = 1L << 24;

  private CompactPlacement() {}

  /** Returns the position in the sequence of each of the solution's codes. */
  static int[] of(
      ReducedText text, int[] solution, int[] blockEnds, int[] unitLengths, Meter meter) {
    int[] firstRanks = meter.ints(solution.length);
    int[] seen = new int[text.alphabet.size()];
    for (int i = 0, at = 0; i < solution.length; at++) {
      if (text.codes[at] == solution[i]) {
        firstRanks[i++] = seen[text.codes[at]];
      }
      seen[text.codes[at]]++;
    }
    int[] latest = meter.ints(solution.length);
    for (int i = solution.length - 1, at = text.length - 1; i >= 0; at--) {
      if (text.codes[at] == solution[i]) {
        latest[i--] = text.places[at];
      }
    }

    // For each choice of a symbol, the best choice of the one before, in three bits.
    int[] predecessors = meter.ints(solution.length);
    Choices before = new Choices();
    before.places[before.count++] = -1;
    Choices now = new Choices();
    for (int i = 0, block = 0, blockStart = 0; i < solution.length; i++) {
      if (i == blockEnds[block]) {
        blockStart = blockEnds[block++];
      }
      int offset = i - blockStart;
      long gapCost = offset % unitLengths[block] != 0 ? COST_WITHIN_COPY : offset > 0 ? 1 : 0;
      now.count = 0;
      do {
        int place = place(text, solution[i], firstRanks[i] + now.count);
        predecessors[i] |= now.add(place, before, gapCost) << (CHOICE_BITS * (now.count - 1));
      } while (now.count < CHOICES && now.places[now.count - 1] < latest[i]);
      Choices swap = before;
      before = now;
      now = swap;
      meter.spend(8L * before.count);
    }

    int choice = 0;
    for (int other = 1; other < before.count; other++) {
      choice = before.costs[other] < before.costs[choice] ? other : choice;
    }
    int[] positions = latest;
    for (int i = solution.length - 1; i >= 0; i--) {
      positions[i] = place(text, solution[i], firstRanks[i] + choice);
      choice = (predecessors[i] >> (CHOICE_BITS * choice)) & (CHOICES - 1);
    }
    return positions;
  }

  private static int place(ReducedText text, int code, int rank) {
    return text.places[text.occurrences.position(code, rank)];
  }

  /** The rising places that one symbol may take, and the least cost of the solution up to each. */
  private static final class Choices {
    final int[] places = new int[CHOICES];
    final long[] costs = new long[CHOICES];
    int count;

    /** Adds a place and returns its best predecessor. A gap costs its length and one more. */
    int add(int place, Choices before, long gapCost) {
      int best = 0;
      costs[count] = Long.MAX_VALUE;
      for (int choice = 0; choice < before.count && before.places[choice] < place; choice++) {
        int distance = place - before.places[choice];
        long cost = before.costs[choice] + (distance == 1 ? 0 : gapCost * distance);
        if (cost < costs[count]) {
          costs[count] = cost;
          best = choice;
        }
      }
      places[count++] = place;
      return best;
    }
  }
}
