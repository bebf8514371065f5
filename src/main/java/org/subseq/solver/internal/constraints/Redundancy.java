package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;

/** Drops the motifs that other motifs imply, since each one multiplies the automaton's states. */
public final class Redundancy {
  /** Comparing motifs is quadratic in their places; longer lists only lose their duplicates. */
  private static final int MOST_PLACES = 2_000;

  private Redundancy() {}

  /** Returns constraints with the same solutions and no more motifs. */
  public static MotifConstraints drop(MotifConstraints all) {
    List<Motif> included =
        all.ordered() ? all.included() : keep(all.included(), Redundancy::holdsSubstring);
    return new MotifConstraints(
        included,
        keep(all.excluded(), (other, motif) -> holdsSubstring(motif, other)),
        keep(all.includedSubsequences(), Redundancy::holdsSubsequence),
        keep(all.excludedSubsequences(), (other, motif) -> holdsSubsequence(motif, other)),
        all.ordered() && included.size() > 1,
        all.unbroken() && !included.isEmpty());
  }

  /** Returns why no sequence at all obeys the constraints, if two of the motifs show it. */
  public static Optional<String> contradiction(MotifConstraints all) {
    return clash(all.included(), all.excluded(), Redundancy::holdsSubstring)
        .or(() -> clash(all.included(), all.excludedSubsequences(), Redundancy::holdsSubsequence))
        .or(
            () ->
                clash(
                    all.includedSubsequences(),
                    all.excludedSubsequences(),
                    Redundancy::holdsSubsequence));
  }

  private static Optional<String> clash(
      List<Motif> included, List<Motif> excluded, BiPredicate<Motif, Motif> holds) {
    if (places(included) * places(excluded) <= (long) MOST_PLACES * MOST_PLACES) {
      for (Motif whole : included) {
        for (Motif part : excluded) {
          if (holds.test(whole, part)) {
            return Optional.of("The included motif " + whole + " holds the excluded motif " + part);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static long places(List<Motif> motifs) {
    long places = 0;
    for (Motif motif : motifs) {
      places += motif.length();
    }
    return places;
  }

  private static List<Motif> keep(List<Motif> motifs, BiPredicate<Motif, Motif> implies) {
    List<Motif> kept = new ArrayList<>(new LinkedHashSet<>(motifs));
    if (places(kept) <= MOST_PLACES) {
      for (int k = kept.size() - 1; k >= 0; k--) {
        Motif motif = kept.remove(k);
        if (kept.stream().noneMatch(other -> implies.test(other, motif))) {
          kept.add(k, motif);
        }
      }
    }
    return kept;
  }

  /** Whether every spelling of the whole has the part as a substring. */
  private static boolean holdsSubstring(Motif whole, Motif part) {
    for (int start = 0; start + part.length() <= whole.length(); start++) {
      int place = 0;
      while (place < part.length() && within(whole, start + place, part, place)) {
        place++;
      }
      if (place == part.length()) {
        return true;
      }
    }
    return false;
  }

  /** Whether every spelling of the whole has the part as a subsequence, at fixed places. */
  private static boolean holdsSubsequence(Motif whole, Motif part) {
    int place = 0;
    for (int at = 0; at < whole.length() && place < part.length(); at++) {
      if (within(whole, at, part, place)) {
        place++;
      }
    }
    return place == part.length();
  }

  private static boolean within(Motif narrow, int narrowPlace, Motif wide, int widePlace) {
    for (int symbol : narrow.symbols(narrowPlace)) {
      if (!wide.allows(widePlace, symbol)) {
        return false;
      }
    }
    return true;
  }
}
