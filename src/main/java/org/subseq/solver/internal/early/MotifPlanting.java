package org.subseq.solver.internal.early;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.early.SiteChoice.Site;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Builds a draft around the included motifs: it gives each a site in every member, one after the
 * other, and fills the stretches between them with what the members share there.
 */
final class MotifPlanting {
  private final List<int[]> members;
  private final List<Site> sites;
  private final Meter meter;

  private MotifPlanting(List<int[]> members, List<Site> sites, Meter meter) {
    this.members = members;
    this.sites = sites;
    this.meter = meter;
  }

  /**
   * Finds sites near a draft for the included substrings and some subsequences, if they fit one
   * after the other.
   */
  static Optional<MotifPlanting> near(
      Draft plain,
      List<int[]> members,
      PatternConstraints constraints,
      List<MotifPattern> subsequences,
      Meter meter) {
    List<MotifPattern> included = constraints.included();
    List<MotifPattern> motifs =
        new ArrayList<>(constraints.ordered() ? included : ranked(included, members.get(0), meter));
    int unbroken = constraints.unbroken() ? motifs.size() : 0;
    motifs.addAll(ranked(subsequences, members.get(0), meter));
    return new SiteChoice(plain, members, meter)
        .inOrder(motifs, unbroken)
        .map(sites -> new MotifPlanting(members, sites, meter));
  }

  private static List<MotifPattern> ranked(List<MotifPattern> motifs, int[] sequence, Meter meter) {
    int[] ranks = motifs.stream().mapToInt(motif -> rank(motif, sequence, meter)).toArray();
    return IntStream.range(0, ranks.length)
        .boxed()
        .sorted(Comparator.comparingInt(k -> ranks[k]))
        .map(motifs::get)
        .toList();
  }

  /** Motifs go by their first occurrence, with anchored ones at the ends. */
  private static int rank(MotifPattern motif, int[] sequence, Meter meter) {
    if (SiteChoice.atStart(motif) || SiteChoice.atEnd(motif)) {
      return SiteChoice.atStart(motif) ? -1 : Integer.MAX_VALUE;
    }
    int at = 0;
    while (at < sequence.length && motif.ends(sequence, at).length == 0) {
      at++;
    }
    meter.spend(10L * at);
    return at;
  }

  /** Returns the motifs with what lies between them, or alone. */
  Draft draft(boolean filled) {
    List<int[][]> pieces = new ArrayList<>();
    BitSet planted = new BitSet();
    int[] from = new int[members.size()];
    int length = 0;
    boolean open = filled;
    for (Site site : sites) {
      if (open && !SiteChoice.atStart(site.motif)) {
        pieces.add(between(from, site.starts()));
        length += pieces.get(pieces.size() - 1)[0].length;
      }
      pieces.add(site.places);
      planted.set(length, length + site.places[0].length);
      length += site.places[0].length;
      from = site.ends();
      open &= !SiteChoice.atEnd(site.motif);
    }
    if (open) {
      pieces.add(between(from, members.stream().mapToInt(member -> member.length).toArray()));
    }
    int[][] places = new int[members.size()][];
    Arrays.setAll(
        places, m -> pieces.stream().flatMapToInt(piece -> Arrays.stream(piece[m])).toArray());
    return new Draft(places, planted);
  }

  private int[][] between(int[] from, int[] to) {
    try (Meter.Scope scope = meter.scope()) {
      List<int[]> stretches = new ArrayList<>();
      for (int m = 0; m < from.length; m++) {
        meter.reserveArray(to[m] - from[m], Integer.BYTES);
        stretches.add(Arrays.copyOfRange(members.get(m), from[m], to[m]));
      }
      int[][] places = Draft.of(stretches, meter).places;
      for (int m = 0; m < from.length; m++) {
        for (int k = 0; k < places[m].length; k++) {
          places[m][k] += from[m];
        }
      }
      return places;
    }
  }
}
