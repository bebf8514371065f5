package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/** An occurrence of a motif in a member; its end is exclusive. */
public record MotifSpan(int start, int end) {
  /** Of the occurrences from one start only so many are kept, spread over their lengths. */
  private static final int MOST_ENDS = 8;

  /** Returns the occurrences in a sequence, by their ends. */
  static List<MotifSpan> all(MotifPattern motif, int[] sequence) {
    List<MotifSpan> spans = new ArrayList<>();
    for (int start = 0; start < sequence.length; start++) {
      int[] ends = motif.ends(sequence, start);
      for (int k = 0; k < ends.length; k += 1 + (ends.length - 1) / MOST_ENDS) {
        spans.add(new MotifSpan(start, ends[k]));
      }
    }
    spans.sort((one, other) -> Integer.compare(one.end, other.end));
    return spans;
  }

  /** Returns how many places of a motif share their columns: those of fixed count, or its first. */
  static int anchors(MotifPattern motif) {
    int fixed =
        motif.variants().stream()
            .mapToInt(
                variant ->
                    variant.elements().stream()
                        .filter(element -> element.min() == element.max())
                        .mapToInt(PatternElement::min)
                        .sum())
            .min()
            .orElseThrow();
    return Math.max(1, fixed);
  }

  /** Returns the positions of those places in this occurrence. */
  int[] anchors(MotifPattern motif, int[] sequence) {
    int[] text = Arrays.copyOfRange(sequence, start, end);
    for (PatternVariant variant : motif.variants()) {
      List<PatternElement> elements = variant.elements();
      BitSet[] finishing = finishing(elements, text);
      if (finishing[0].get(0)) {
        IntStream.Builder fixed = IntStream.builder();
        for (int k = 0, at = 0; k < elements.size(); k++) {
          int next = finishing[k + 1].nextSetBit(at + elements.get(k).min());
          if (elements.get(k).min() == elements.get(k).max()) {
            IntStream.range(start + at, start + next).forEach(fixed);
          }
          at = next;
        }
        return IntStream.concat(fixed.build(), IntStream.of(start)).limit(anchors(motif)).toArray();
      }
    }
    throw new IllegalStateException(motif + " does not occur at " + this);
  }

  /** Returns for each element the positions from which it and those after it spell the rest. */
  private static BitSet[] finishing(List<PatternElement> elements, int[] text) {
    BitSet[] finishing = new BitSet[elements.size() + 1];
    Arrays.setAll(finishing, k -> new BitSet());
    finishing[elements.size()].set(text.length);
    for (int k = elements.size() - 1; k >= 0; k--) {
      PatternElement element = elements.get(k);
      for (int at = text.length, run = 0; at >= 0; at--) {
        run = at < text.length && element.allows(text[at]) ? run + 1 : 0;
        int next = finishing[k + 1].nextSetBit(at + element.min());
        finishing[k].set(at, next >= 0 && next - at <= Math.min(run, element.max()));
      }
    }
    return finishing;
  }
}
