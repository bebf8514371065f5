package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Occurrences of different motifs that follow each other without overlapping, named by the last.
 *
 * @param worth the sum of what its occurrences are worth
 */
record SpanChain(int motif, MotifSpan span, int count, double worth, @Nullable SpanChain before) {
  private static final SpanChain EMPTY = new SpanChain(-1, new MotifSpan(0, 0), 0, 0, null);

  /**
   * Returns the chain with the most motifs, and of those the worthiest.
   *
   * @param order the motifs that may be in it, from left to right
   * @param spans each motif's occurrences, by their ends
   */
  static SpanChain best(
      List<Integer> order,
      List<List<MotifSpan>> spans,
      ToDoubleBiFunction<Integer, MotifSpan> worth) {
    // The chains that are better than all that end earlier, by their ends.
    List<SpanChain> front = List.of(EMPTY);
    for (int motif : order) {
      List<SpanChain> next = new ArrayList<>();
      int taken = 0;
      for (MotifSpan span : spans.get(motif)) {
        while (taken < front.size() && front.get(taken).span.end() <= span.end()) {
          offer(front.get(taken++), next);
        }
        SpanChain before = lastUpTo(span.start(), front);
        double sum = before.worth + worth.applyAsDouble(motif, span);
        offer(new SpanChain(motif, span, before.count + 1, sum, before), next);
      }
      front.subList(taken, front.size()).forEach(chain -> offer(chain, next));
      front = next;
    }
    return front.get(front.size() - 1);
  }

  private static void offer(SpanChain chain, List<SpanChain> front) {
    SpanChain best = front.isEmpty() ? null : front.get(front.size() - 1);
    if (best == null
        || chain.count > best.count
        || (chain.count == best.count && chain.worth > best.worth)) {
      front.add(chain);
    }
  }

  private static SpanChain lastUpTo(int end, List<SpanChain> front) {
    int low = 0;
    for (int high = front.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (front.get(middle).span.end() <= end) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return front.get(low);
  }

  /** Returns the occurrence of each of so many motifs; null for one that is not in the chain. */
  @Nullable MotifSpan[] byMotif(int motifs) {
    @Nullable MotifSpan[] spans = new MotifSpan[motifs];
    for (SpanChain link = this; link.before != null; link = link.before) {
      spans[link.motif] = link.span;
    }
    return spans;
  }
}
