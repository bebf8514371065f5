package org.subseq.solver.nearest.internal.search;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.nearest.Neighbour;
import org.subseq.solver.nearest.internal.MyersFit;
import org.subseq.solver.nearest.internal.words.QueryStrand;

/** Tries the references from the most promising on, while their bounds leave them a chance. */
public final class NeighbourSearch {
  /** References are sorted by their bounds in so many steps of the shorter length. */
  private static final int STEPS = 1024;

  /**
   * A band takes time for its width. Where nothing near is known yet, limits that grow by this
   * factor find a close reference sooner than the widest would.
   */
  private static final int WIDENING = 4;

  private static final int NARROWEST = 32;
  private static final int END = -1;

  private final char[][] references;
  private final List<QueryStrand> query;
  private final MyersFit fit;
  private final Leaders leaders;

  public NeighbourSearch(
      char[][] references, List<QueryStrand> query, MyersFit fit, Leaders leaders) {
    this.references = references;
    this.query = query;
    this.fit = fit;
    this.leaders = leaders;
  }

  /** Returns the neighbours, the nearest first. */
  public List<Neighbour> run(int excluded) {
    int[] next = new int[references.length];
    int[] firsts = bucketed(excluded, next);
    for (int step = 0; step <= leaders.limit(STEPS); step++) {
      for (int reference = firsts[step]; reference != END; reference = next[reference]) {
        compare(reference);
      }
    }
    return leaders.ranked().stream().map(this::located).toList();
  }

  /** Returns each step's first reference, from which the others are linked. */
  private int[] bucketed(int excluded, int[] next) {
    int[] firsts = new int[STEPS + 1];
    Arrays.fill(firsts, END);
    QueryStrand[] strands = query.toArray(QueryStrand[]::new);
    for (int reference = references.length - 1; reference >= 0; reference--) {
      int shorter = strands[0].shorterLength(reference);
      if (shorter > 0 && reference != excluded) {
        int bound = shorter;
        for (QueryStrand strand : strands) {
          bound = Math.min(bound, strand.bound(reference));
        }
        int step = (int) ((double) bound * STEPS / shorter);
        next[reference] = firsts[step];
        firsts[step] = reference;
      }
    }
    return firsts;
  }

  /** The likelier strand goes first, as its distance usually rules out the others. */
  private void compare(int reference) {
    int likeliest = 0;
    for (int strand = 1; strand < query.size(); strand++) {
      if (query.get(strand).bound(reference) < query.get(likeliest).bound(reference)) {
        likeliest = strand;
      }
    }
    int shorter = query.get(0).shorterLength(reference);
    Leaders.Leader best = null;
    for (int turn = 0; turn < query.size(); turn++) {
      int strand = (likeliest + turn) % query.size();
      int limit =
          best == null
              ? leaders.limit(shorter)
              : best.differences() - (strand < best.strand() ? 0 : 1);
      int distance = distance(query.get(strand), reference, limit);
      if (distance != MyersFit.TOO_FAR) {
        best = new Leaders.Leader(reference, strand, distance, shorter, fit.end());
      }
    }
    if (best != null) {
      leaders.add(best);
    }
  }

  private int distance(QueryStrand strand, int reference, int limit) {
    char[] codes = references[reference];
    if (strand.bound(reference) > limit) {
      return MyersFit.TOO_FAR;
    }
    boolean queryFits = strand.codes.length <= codes.length;
    MyersFit.Starts starts =
        queryFits
            ? strand.starts(reference, limit, leaders.limit(strand.codes.length))
            : MyersFit.Starts.ANYWHERE;
    if (starts.first() > starts.last()) {
      return MyersFit.TOO_FAR;
    }
    int[] toCome = strand.boundsByBlock(reference, codes);
    int distance = MyersFit.TOO_FAR;
    for (long tried = toCome[0] - 1L; tried < limit && distance == MyersFit.TOO_FAR; ) {
      tried = Math.min(limit, WIDENING * (tried + NARROWEST));
      distance =
          fit.distance(
              queryFits ? strand.codes : codes,
              queryFits ? codes : strand.codes,
              starts,
              toCome,
              (int) tried);
    }
    return distance;
  }

  private Neighbour located(Leaders.Leader leader) {
    char[] own = query.get(leader.strand()).codes;
    char[] other = references[leader.reference()];
    boolean queryFits = own.length <= other.length;
    int start =
        fit.start(
            queryFits ? own : other, queryFits ? other : own, leader.end(), leader.differences());
    return new Neighbour(
        leader.reference(),
        leader.strand(),
        leader.differences(),
        leader.length(),
        queryFits ? 0 : start,
        queryFits ? own.length : leader.end(),
        queryFits ? start : 0,
        queryFits ? leader.end() : other.length);
  }
}
