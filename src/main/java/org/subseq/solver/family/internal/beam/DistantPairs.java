package org.subseq.solver.family.internal.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * The pairs of members that share least, and so bound the family's solution best. It compares the
 * shortest member with all others, then the member most distant so far, and so on for a few rounds:
 * that is every pair of a small family, and a linear number in a large one.
 */
final class DistantPairs {
  private static final int ROUNDS = 8;
  private static final int MOST_TABLES = 12;
  private static final int MEMORY_SHARE = 8;

  private record MemberPair(int one, int other, int shared) {}

  private final List<MemberPair> pairs = new ArrayList<>();

  /** Compares the pairs, and lowers the incumbent's upper bound as it goes. */
  DistantPairs(Family family, Incumbent<int[]> best, Meter meter) {
    boolean[] done = new boolean[family.size()];
    int one = 0;
    for (int round = 0; round < Math.min(ROUNDS, done.length - 1) && !best.proved(); round++) {
      done[one] = true;
      for (int other = 0; other < done.length; other++) {
        if (!done[other]) {
          long shared =
              Lcs.length(
                      family.members[one], family.members[other], Lcs.Method.AUTO, meter.budget())
                  .upperBound()
                  .orElseThrow();
          best.limitTo((int) shared);
          meter.check();
          pairs.add(new MemberPair(one, other, (int) shared));
        }
      }
      pairs.sort(Comparator.comparingInt(MemberPair::shared));
      one =
          pairs.stream()
              .mapToInt(MemberPair::other)
              .filter(m -> !done[m])
              .findFirst()
              .orElseThrow();
    }
  }

  /** Returns the numbers of the two members that share least, of those that were compared. */
  List<Integer> mostDistant() {
    return pairs.isEmpty() ? List.of() : List.of(pairs.get(0).one, pairs.get(0).other);
  }

  /** Returns the tables of the most distant pairs, as many as a share of the memory holds. */
  List<SuffixLengths> tables(Family family, int target, Meter meter) {
    List<SuffixLengths> tables = new ArrayList<>();
    long room = Math.min(meter.memoryLeft() / MEMORY_SHARE, Integer.MAX_VALUE);
    for (MemberPair pair : pairs.subList(0, Math.min(MOST_TABLES, pairs.size()))) {
      room -=
          SuffixLengths.bytes(
              family.members[pair.one].length, family.members[pair.other].length, target);
      if (room >= 0) {
        tables.add(new SuffixLengths(family, pair.one, pair.other, target, meter));
      }
    }
    return tables;
  }
}
