package org.subseq.solver.family.internal.beam;

import java.util.List;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Embedding;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.lcs.Lcs;

/**
 * Three ways to estimate, for a {@link GuidanceFunction}, the length that can follow each position
 * of each member. The density is the length that one position is expected to give.
 */
final class LengthEstimates {
  /** Shorter runs of an alignment are too often chance. */
  private static final int SHORTEST_ANCHOR = 5;

  private LengthEstimates() {}

  /** For unrelated members: in proportion to what is left of each. */
  static int[][] byLength(Family family, double density, Meter meter) {
    int[][] estimates = allocate(family, meter);
    for (int[] own : estimates) {
      int end = own.length - 1;
      line(own, 0, density * end, end, 0);
      meter.spend(2L * end);
    }
    return estimates;
  }

  /**
   * For related members: by what is left of a central member, at the place that aligns with the
   * position. This keeps the members in step, so that they reach each conserved stretch together.
   */
  static int[][] byAlignment(Family family, int centre, double density, Meter meter) {
    int[][] estimates = allocate(family, meter);
    int[] central = family.members[centre];
    for (int member = 0; member < estimates.length; member++) {
      List<Positions> aligned =
          Lcs.solve(central, family.members[member], Lcs.Method.AUTO, meter.budget()).positions();
      meter.check();
      int[] inCentre = aligned.isEmpty() ? new int[0] : aligned.get(0).toArray();
      int[] inMember = aligned.isEmpty() ? new int[0] : aligned.get(1).toArray();
      int anchor = 0;
      double atAnchor = density * central.length;
      for (int k = 0, span = SHORTEST_ANCHOR - 1; k + span < inCentre.length; k++) {
        if (inCentre[k + span] - inCentre[k] == span && inMember[k + span] - inMember[k] == span) {
          double left = density * (central.length - inCentre[k]);
          line(estimates[member], anchor, atAnchor, inMember[k], left);
          anchor = inMember[k];
          atAnchor = left;
        }
      }
      line(estimates[member], anchor, atAnchor, family.members[member].length, 0);
    }
    return estimates;
  }

  /**
   * To improve a solution: by how much of its end fits after the position. A member with room to
   * spare then counts for little, and a partial solution that gains on all others is a longer one.
   */
  static int[][] bySolution(Family family, int[] codes, double density, Meter meter) {
    int[][] estimates = allocate(family, meter);
    for (int member = 0; member < estimates.length; member++) {
      int[] rightmost = Embedding.rightmost(codes, family.members[member]);
      int later = family.members[member].length;
      for (int k = codes.length - 1; k >= 0; k--) {
        line(estimates[member], rightmost[k], codes.length - k, later, codes.length - k - 1);
        later = rightmost[k];
      }
      line(estimates[member], 0, codes.length + density * later, later, codes.length);
      meter.spend(8L * estimates[member].length);
    }
    return estimates;
  }

  private static int[][] allocate(Family family, Meter meter) {
    int[][] estimates = new int[family.size()][];
    for (int member = 0; member < estimates.length; member++) {
      estimates[member] = meter.ints(family.members[member].length + 1L);
    }
    return estimates;
  }

  /** Fills the positions from one to another, inclusive, along a straight line. */
  private static void line(int[] estimates, int from, double atFrom, int to, double atTo) {
    double slope = (atFrom - atTo) / Math.max(1, to - from);
    for (int position = from; position <= to; position++) {
      double symbols = atTo + slope * (to - position);
      estimates[position] = (int) (GuidanceFunction.SYMBOL * symbols);
    }
  }
}
