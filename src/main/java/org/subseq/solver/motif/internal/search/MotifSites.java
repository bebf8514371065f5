package org.subseq.solver.motif.internal.search;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;

/**
 * The positions of a sequence at which an included motif starts unbroken.
 *
 * <p>A site's context is the stretch from it that overlapping occurrences cover. Whatever a
 * solution takes unbroken from a site it can take from an earlier site of equal context, so only
 * the first site of each context needs trying.
 */
final class MotifSites {
  private static final int BYTES_PER_CONTEXT = 128;

  /** The length of the shortest motif that starts at each position, or 0. */
  private final int[] shortest;

  private final FirstOccurrences contexts;

  MotifSites(List<MotifPattern> motifs, int[] sequence, Meter meter) {
    shortest = meter.ints(sequence.length);
    int[] longest = meter.ints(sequence.length);
    long total = 0;
    for (MotifPattern anchored : motifs) {
      // An anchor speaks of the solution's ends, and not of the sequence's.
      MotifPattern motif = anchored.withoutAnchors();
      total += motif.maxLength();
      PatternElement first =
          motif.minLength() == motif.maxLength() ? motif.outline().get(0) : PatternElement.ANY;
      for (int at = 0; at < sequence.length; at++) {
        if (!first.allows(sequence[at])) {
          continue;
        }
        int[] ends = motif.ends(sequence, at);
        if (ends.length > 0) {
          longest[at] = Math.max(longest[at], ends[ends.length - 1] - at);
          shortest[at] = shortest[at] == 0 ? ends[0] - at : Math.min(shortest[at], ends[0] - at);
          meter.spend(motif.maxLength());
        }
        meter.spend(motif.maxLength() - motif.minLength());
      }
      meter.spend(2L * sequence.length);
    }
    Map<IntBuffer, Integer> numbers = new HashMap<>();
    int[] context = meter.ints(sequence.length);
    for (int at = 0; at < sequence.length; at++) {
      if (longest[at] == 0) {
        context[at] = -1;
        continue;
      }
      // Each motif is needed once, so a stretch longer than all of them together is of no use.
      int length = longest[at];
      for (int next = 1; next < length && length < total; next++) {
        length = Math.max(length, next + longest[at + next]);
      }
      meter.spend(4L * length);
      context[at] =
          numbers.computeIfAbsent(
              IntBuffer.wrap(sequence, at, length),
              unseen -> {
                meter.reserve(BYTES_PER_CONTEXT);
                return numbers.size();
              });
    }
    meter.release((long) BYTES_PER_CONTEXT * numbers.size());
    contexts = new FirstOccurrences(context, numbers.size(), meter);
  }

  /** Returns the first site from {@code at} on with a context that is new since {@code start}. */
  int next(int start, int at) {
    return contexts.next(start, at);
  }

  /** Returns the length of the shortest motif at a site. */
  int shortest(int site) {
    return shortest[site];
  }
}
