package org.subseq.operation.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Joins each hit of a first motif to the nearest hit of a second that lies wholly downstream of it.
 * The second may be on either strand, as a reverse primer is on the other.
 */
final class Stretches {
  /** Of two hits that are equally near, the better comes first. */
  private static final Comparator<Hit> NEAREST =
      Comparator.comparingLong(Hit::start)
          .thenComparingInt(Hit::mismatches)
          .thenComparingLong(Hit::end);

  private Stretches() {}

  /** Returns the stretches, both motifs included, as hits of the motif 0. */
  static List<Hit> of(List<Hit> hits, boolean bothStrands) {
    List<Hit> all = downstream(hits, false);
    if (bothStrands) {
      downstream(hits.stream().map(Stretches::mirrored).toList(), true)
          .forEach(stretch -> all.add(mirrored(stretch)));
    }
    all.sort(
        Comparator.comparingLong(Hit::start)
            .thenComparingLong(Hit::end)
            .thenComparingInt(Hit::mismatches)
            .thenComparing(Hit::reverse));
    List<Hit> distinct = new ArrayList<>();
    for (Hit hit : all) {
      Hit last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || last.start() != hit.start() || last.end() != hit.end()) {
        distinct.add(hit);
      }
    }
    return distinct;
  }

  private static Hit mirrored(Hit hit) {
    return new Hit(hit.motif(), -hit.end(), -hit.start(), hit.mismatches(), hit.reverse());
  }

  private static List<Hit> downstream(List<Hit> hits, boolean reverse) {
    List<Hit> firsts =
        hits.stream()
            .filter(hit -> hit.motif() == 0 && hit.reverse() == reverse)
            .sorted(Comparator.comparingLong(Hit::end))
            .toList();
    List<Hit> seconds = hits.stream().filter(hit -> hit.motif() == 1).sorted(NEAREST).toList();
    List<Hit> stretches = new ArrayList<>();
    int next = 0;
    for (Hit first : firsts) {
      while (next < seconds.size() && seconds.get(next).start() < first.end()) {
        next++;
      }
      if (next < seconds.size()) {
        Hit second = seconds.get(next);
        int mismatches = first.mismatches() + second.mismatches();
        stretches.add(new Hit(0, first.start(), second.end(), mismatches, reverse));
      }
    }
    return stretches;
  }
}
