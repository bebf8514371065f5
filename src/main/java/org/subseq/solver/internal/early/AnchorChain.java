package org.subseq.solver.internal.early;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.internal.Meter;

/**
 * Chooses the anchors that a long common subsequence passes through. Unrelated stretches share much
 * by chance, so a run is followed only if it gains more than the detour to it loses.
 */
final class AnchorChain {
  /** Chaining is quadratic in the pieces; beyond so many, those with the fewest anchors go. */
  private static final int MOST_PIECES = 2_000;

  /** Neighbouring runs may overlap, so a long run can be followed in part. */
  private static final int PIECES_IN_SEQUENCE = 512;

  /** A cell of the table, after so many symbols of each sequence. */
  record Milestone(int first, int second) {}

  private record Piece(Milestone start, Milestone end, int anchors) {}

  private AnchorChain() {}

  /** Returns rising milestones, of which the last is the end of both sequences. */
  static List<Milestone> of(int[] first, int[] second, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      WordIndex index = new WordIndex(first, meter);
      Milestone origin = new Milestone(0, 0);
      Milestone corner = new Milestone(first.length, second.length);
      List<Piece> pieces = new ArrayList<>();
      pieces.add(new Piece(origin, origin, 0));
      pieces.addAll(pieces(index.runsWith(second), first.length / PIECES_IN_SEQUENCE));
      pieces.add(new Piece(corner, corner, 0));
      return chain(pieces, index, meter);
    }
  }

  private static List<Piece> pieces(List<AnchorRun> runs, int longest) {
    List<Piece> pieces = new ArrayList<>();
    for (AnchorRun run : runs) {
      for (int from = 0, to = 1; to < run.size(); to++) {
        if (to == run.size() - 1 || run.first(to) - run.first(from) >= longest) {
          pieces.add(
              new Piece(
                  new Milestone(run.first(from), run.second(from)),
                  new Milestone(run.first(to), run.second(to)),
                  to - from));
          from = to;
        }
      }
    }
    return pieces.stream()
        .sorted(Comparator.comparingInt(piece -> -piece.anchors))
        .limit(MOST_PIECES)
        .sorted(Comparator.comparingInt(piece -> piece.start.first))
        .toList();
  }

  private static List<Milestone> chain(List<Piece> pieces, WordIndex index, Meter meter) {
    double[] scores = new double[pieces.size()];
    int[] before = new int[pieces.size()];
    for (int k = 1; k < scores.length; k++) {
      Milestone start = pieces.get(k).start;
      scores[k] = -1;
      for (int earlier = 0; earlier < k; earlier++) {
        Milestone end = pieces.get(earlier).end;
        if (end.first <= start.first && end.second <= start.second) {
          double score = scores[earlier] + byChance(end, start, index.matchChance);
          if (score > scores[k]) {
            scores[k] = score;
            before[k] = earlier;
          }
        }
      }
      scores[k] += expectedLength(pieces.get(k), index);
      meter.spend(10L * k);
    }
    List<Milestone> milestones = new ArrayList<>();
    for (int k = scores.length - 1; k > 0; k = before[k]) {
      milestones.add(pieces.get(k).end);
      milestones.add(pieces.get(k).start);
    }
    Collections.reverse(milestones);
    return milestones;
  }

  /** Infers the share of equal symbols from the share of words that are intact. */
  private static double expectedLength(Piece piece, WordIndex index) {
    int span = Math.min(piece.end.first - piece.start.first, piece.end.second - piece.start.second);
    double intact = Math.min(1, (double) piece.anchors * index.period / Math.max(1, span));
    return span * StrictMath.pow(intact, 1.0 / index.wordLength);
  }

  /** Returns the LCS of random stretches in the Bernoulli matching model. */
  private static double byChance(Milestone from, Milestone to, double chance) {
    double shorter = Math.min(to.first - from.first, to.second - from.second);
    double longer = Math.max(to.first - from.first, to.second - from.second);
    return shorter <= chance * longer
        ? shorter
        : (2 * Math.sqrt(chance * shorter * longer) - chance * (shorter + longer)) / (1 - chance);
  }
}
