package org.subseq.solver.internal.early;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/**
 * Chooses where motifs lie in every member, greedily from the left. Each takes, of a few sites, the
 * one that strays least from a draft and leaves room for the motifs after it.
 */
final class SiteChoice {
  /** Each trades the symbols lost against passes over the members. */
  private static final int OCCURRENCES_TRIED = 32;

  private static final int SCATTERED_TRIED = 16;

  /** One spelling of a motif, and its positions in each member. */
  static final class Site {
    final MotifPattern motif;
    final int[][] places;

    Site(MotifPattern motif, int[][] places) {
      this.motif = motif;
      this.places = places;
    }

    int[] starts() {
      return Arrays.stream(places).mapToInt(own -> own[0]).toArray();
    }

    int[] ends() {
      return Arrays.stream(places).mapToInt(own -> own[own.length - 1] + 1).toArray();
    }
  }

  private final Draft plain;
  private final List<int[]> members;
  private final int[] first;
  private final Meter meter;

  /** By member, the stretch in which the next motif must lie. */
  private int[] from;

  private int[] to;

  SiteChoice(Draft plain, List<int[]> members, Meter meter) {
    this.plain = plain;
    this.members = members;
    this.meter = meter;
    first = members.get(0);
    from = new int[members.size()];
    to = from;
  }

  static boolean atStart(MotifPattern motif) {
    return motif.variants().get(0).atStart();
  }

  static boolean atEnd(MotifPattern motif) {
    return motif.variants().get(0).atEnd();
  }

  /** Returns a site for each motif, of which the first so many are unbroken. */
  Optional<List<Site>> inOrder(List<MotifPattern> motifs, int unbroken) {
    int[][] limits = new int[motifs.size()][];
    int[] limit = members.stream().mapToInt(member -> member.length).toArray();
    for (int k = motifs.size() - 1; k >= 0; k--) {
      limits[k] = limit.clone();
      for (int m = 0; m < limit.length && k > 0; m++) {
        limit[m] = latestStart(motifs.get(k), k < unbroken, members.get(m), limit[m]);
      }
    }
    List<Site> sites = new ArrayList<>();
    for (int k = 0; k < motifs.size(); k++) {
      to = limits[k];
      Optional<Site> site =
          candidates(motifs.get(k), k < unbroken).stream()
              .reduce((one, other) -> cost(other) < cost(one) ? other : one);
      if (site.isEmpty()) {
        return Optional.empty();
      }
      sites.add(site.get());
      from = site.get().ends();
    }
    return Optional.of(sites);
  }

  private int latestStart(MotifPattern motif, boolean unbroken, int[] member, int end) {
    int at = end;
    if (unbroken) {
      MotifPattern free = motif.withoutAnchors();
      do {
        at--;
      } while (at >= 0 && shortestEnd(free, member, at) > end);
    } else {
      List<PatternElement> outline = motif.outline();
      for (int place = outline.size() - 1; place >= 0 && --at >= 0; ) {
        place -= outline.get(place).allows(member[at]) ? 1 : 0;
      }
    }
    meter.spend(10L * (end - at));
    return at;
  }

  private static int shortestEnd(MotifPattern motif, int[] member, int start) {
    int[] ends = motif.ends(member, start);
    return ends.length == 0 ? Integer.MAX_VALUE : ends[0];
  }

  private List<Site> candidates(MotifPattern motif, boolean unbroken) {
    List<Site> sites = new ArrayList<>();
    MotifPattern free = motif.withoutAnchors();
    for (int k = 0, tried = 0; k < to[0] - from[0] && tried < OCCURRENCES_TRIED; k++) {
      int start = atEnd(motif) ? to[0] - 1 - k : from[0] + k;
      int end = shortestEnd(free, first, start);
      if (end <= to[0] && end > start) {
        tried++;
        unbrokenNear(start, end).ifPresent(places -> sites.add(new Site(motif, places)));
      }
    }
    meter.spend(10L * Math.max(0, to[0] - from[0]));
    if (!unbroken) {
      for (PatternVariant variant : motif.variants()) {
        scattered(variant, from).ifPresent(places -> sites.add(new Site(motif, places)));
        for (int k = 1; k <= SCATTERED_TRIED; k++) {
          // A motif that must end the solution tries ever closer to the end.
          long left = (long) to[0] - from[0];
          left = atEnd(motif) ? left >> k : left * k / (SCATTERED_TRIED + 1);
          scattered(variant, beside(to[0] - (int) left))
              .ifPresent(places -> sites.add(new Site(motif, places)));
        }
      }
    }
    return sites;
  }

  /** Returns where the draft is in each member when it is at a position of the first. */
  private int[] beside(int position) {
    int index = IntArrays.countBelow(plain.places[0], position);
    int[] beside = new int[from.length];
    for (int m = 0; m < beside.length; m++) {
      int at = index < plain.length() ? plain.places[m][index] : to[m];
      beside[m] = Math.max(from[m], Math.min(to[m], at));
    }
    return beside;
  }

  /** Finds a stretch of the first member in all others, as near to the draft as it occurs. */
  private Optional<int[][]> unbrokenNear(int start, int end) {
    int length = end - start;
    int[] expected = beside(start);
    expected[0] = start;
    int[][] places = new int[from.length][];
    for (int m = 0; m < places.length; m++) {
      int[] member = members.get(m);
      long reach = 2L * Math.max(expected[m] - from[m], to[m] - expected[m]);
      long step = 0;
      for (; step <= reach && places[m] == null; step++) {
        int at = (int) (expected[m] + (step % 2 == 0 ? step / 2 : -(step + 1) / 2));
        if (at >= from[m]
            && at <= to[m] - length
            && member[at] == first[start]
            && Arrays.equals(member, at, at + length, first, start, end)) {
          places[m] = IntStream.range(at, at + length).toArray();
        }
      }
      meter.spend(4 * step);
      if (places[m] == null || Arrays.stream(first, start, end).anyMatch(symbol -> symbol < 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(places);
  }

  /** Spells a motif at its shortest from some positions on, with the symbols that come soonest. */
  private Optional<int[][]> scattered(PatternVariant variant, int[] start) {
    int length = variant.elements().stream().mapToInt(PatternElement::min).sum();
    int[][] places = new int[start.length][length];
    int[] at = start;
    int place = 0;
    for (PatternElement element : variant.elements()) {
      for (int copy = 0; copy < element.min(); copy++, place++) {
        at = afterNext(element, at);
        if (at.length == 0) {
          return Optional.empty();
        }
        for (int m = 0; m < at.length; m++) {
          places[m][place] = at[m] - 1;
        }
      }
    }
    return length == 0 ? Optional.empty() : Optional.of(places);
  }

  /** Returns the positions after an allowed symbol that all members have left, or none. */
  private int[] afterNext(PatternElement element, int[] at) {
    List<Integer> lacking = new ArrayList<>();
    for (int position = at[0]; position < to[0] && lacking.size() < SCATTERED_TRIED; position++) {
      int symbol = first[position];
      if (symbol >= 0 && element.allows(symbol) && !lacking.contains(symbol)) {
        int[] after = at.clone();
        boolean everywhere = true;
        for (int m = 0; m < at.length && everywhere; m++) {
          int[] member = members.get(m);
          while (after[m] < to[m] && member[after[m]] != symbol) {
            after[m]++;
          }
          meter.spend(after[m] - at[m] + 1L);
          everywhere = after[m]++ < to[m];
        }
        if (everywhere) {
          return after;
        }
        lacking.add(symbol);
      }
    }
    return new int[0];
  }

  /** Returns how many of the draft's symbols a site displaces. */
  private int cost(Site site) {
    int before = plain.length();
    int until = 0;
    for (int m = 0; m < from.length; m++) {
      int[] own = site.places[m];
      before = Math.min(before, IntArrays.countBelow(plain.places[m], own[0]));
      until = Math.max(until, IntArrays.countBelow(plain.places[m], own[own.length - 1] + 1));
    }
    return (atEnd(site.motif) ? plain.length() : until) - (atStart(site.motif) ? 0 : before);
  }
}
