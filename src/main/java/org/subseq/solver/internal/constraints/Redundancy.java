package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/**
 * Compares motifs with each other. It drops those that others imply, since each one multiplies the
 * automaton's states, and finds those that rule each other out.
 */
public final class Redundancy {
  /** Comparing motifs is quadratic in their places; longer lists only lose their duplicates. */
  private static final int MOST_PLACES = 2_000;

  private Redundancy() {}

  /** Returns constraints with the same solutions and no more motifs. */
  public static PatternConstraints drop(PatternConstraints all) {
    List<MotifPattern> included =
        all.ordered() ? all.included() : keep(all.included(), Redundancy::holdsSubstring);
    return new PatternConstraints(
            included,
            keep(all.excluded(), (other, motif) -> holdsSubstring(motif, other)),
            keep(all.includedSubsequences(), Redundancy::holdsSubsequence),
            keep(all.excludedSubsequences(), (other, motif) -> holdsSubsequence(motif, other)),
            all.ordered() && included.size() > 1,
            all.unbroken() && !included.isEmpty())
        .withBounds(all.bounds());
  }

  /** Returns why no sequence at all obeys the constraints, if two of them show it. */
  public static Optional<String> contradiction(PatternConstraints all) {
    return clash(all.included(), all.excluded(), Redundancy::holdsSubstring)
        .or(() -> clash(all.included(), all.excludedSubsequences(), Redundancy::holdsSubsequence))
        .or(
            () ->
                clash(
                    all.includedSubsequences(),
                    all.excludedSubsequences(),
                    Redundancy::holdsSubsequence))
        .or(() -> beyondBounds(all.included(), all))
        .or(() -> beyondBounds(all.includedSubsequences(), all));
  }

  private static Optional<String> clash(
      List<MotifPattern> included,
      List<MotifPattern> excluded,
      BiPredicate<MotifPattern, MotifPattern> holds) {
    if (places(included) * places(excluded) <= (long) MOST_PLACES * MOST_PLACES) {
      for (MotifPattern whole : included) {
        for (MotifPattern part : excluded) {
          if (holds.test(whole, part)) {
            return Optional.of("The included motif " + whole + " holds the excluded motif " + part);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> beyondBounds(
      List<MotifPattern> included, PatternConstraints all) {
    if (all.bounds().bySymbol().isEmpty() && all.bounds().others().isEmpty()) {
      return Optional.empty();
    }
    for (MotifPattern motif : included) {
      Map<Integer, Integer> needed = new TreeMap<>();
      for (PatternElement place : motif.outline()) {
        if (!place.negated() && place.listed().length == 1) {
          needed.merge(place.listed()[0], 1, Integer::sum);
        }
      }
      for (Map.Entry<Integer, Integer> need : needed.entrySet()) {
        int bound = all.bounds().of(need.getKey()).orElse(Integer.MAX_VALUE);
        if (need.getValue() > bound) {
          return Optional.of(
              "The included motif %s holds a symbol more often than its bound of %d allows"
                  .formatted(motif, bound));
        }
      }
    }
    return Optional.empty();
  }

  private static long places(List<MotifPattern> motifs) {
    long places = 0;
    for (MotifPattern motif : motifs) {
      places += (long) motif.maxLength() * motif.variants().size();
    }
    return places;
  }

  private static List<MotifPattern> keep(
      List<MotifPattern> motifs, BiPredicate<MotifPattern, MotifPattern> implies) {
    if (motifs.size() < 2) {
      return motifs;
    }
    List<MotifPattern> kept = new ArrayList<>(new LinkedHashSet<>(motifs));
    if (places(kept) <= MOST_PLACES) {
      for (int k = kept.size() - 1; k >= 0; k--) {
        MotifPattern motif = kept.remove(k);
        if (kept.stream().noneMatch(other -> implies.test(other, motif))) {
          kept.add(k, motif);
        }
      }
    }
    return kept;
  }

  /** Whether every spelling of the whole is seen to have the part as a substring. */
  private static boolean holdsSubstring(MotifPattern whole, MotifPattern part) {
    for (PatternVariant variant : whole.variants()) {
      boolean held = false;
      for (PatternVariant piece : part.variants()) {
        held = held || holdsSubstring(variant, piece);
      }
      if (!held) {
        return false;
      }
    }
    return true;
  }

  private static boolean holdsSubstring(PatternVariant whole, PatternVariant part) {
    if (whole.equals(part) || part.atStart() || part.atEnd()) {
      return whole.equals(part);
    }
    List<PatternElement> places = whole.places();
    List<PatternElement> shortest = new ArrayList<>(part.places());
    shortest.removeIf(place -> place.min() == 0);
    for (int start = 0; start + shortest.size() <= places.size(); start++) {
      int place = 0;
      while (place < shortest.size()
          && places.get(start + place).min() == 1
          && places.get(start + place).isWithin(shortest.get(place))) {
        place++;
      }
      if (place == shortest.size()) {
        return true;
      }
    }
    return false;
  }

  /** Whether every spelling of the whole has the part as a subsequence, at fixed places. */
  private static boolean holdsSubsequence(MotifPattern whole, MotifPattern part) {
    if (part.isAnchored()) {
      // A substring that begins with optional places need not begin with its outline.
      return whole.equals(part) && whole.minLength() == whole.maxLength();
    }
    int place = 0;
    for (int at = 0; at < whole.minLength() && place < part.minLength(); at++) {
      if (whole.outline().get(at).isWithin(part.outline().get(place))) {
        place++;
      }
    }
    return place == part.minLength();
  }
}
