package org.subseq.solver.geneorder.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.geneorder.internal.CopyChoice;
import org.subseq.solver.geneorder.internal.CopyChoice.DuplicatedGene;
import org.subseq.solver.geneorder.internal.search.PossibleAdjacencies.SharedStretch;
import org.subseq.solver.internal.Meter;

/**
 * Chooses the copies of a group of genes by dynamic programming, one gene after the other.
 *
 * <p>All that the past means for the future is which adjacencies are still undecided and possible,
 * so choices that agree in that are merged. Since an adjacency takes two gene ends, the ends that
 * can still be used bound what is to come. Only the most promising states of a level go on; a run
 * that drops none above its result is a proof.
 */
final class CopyBeam {
  /** An adjacency, with the levels of the first and the last gene that it depends on. */
  record PendingAdjacency(SharedStretch stretch, int firstLevel, int lastLevel) {}

  /** The copies kept so far, the latest first. */
  private record KeptTrail(int origin, @Nullable KeptTrail earlier) {}

  /** The indices of the undecided adjacencies, in rising order. */
  @SuppressWarnings("ArrayRecordComponent") // Compared by content, below.
  private record UndecidedSet(int[] indices) {
    @Override
    public boolean equals(Object other) {
      return other instanceof UndecidedSet set && Arrays.equals(indices, set.indices);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(indices);
    }
  }

  /** Its limit counts gene ends: twice the adjacencies that it has and may still get. */
  private record CopyState(
      UndecidedSet undecided, int shared, int limit, @Nullable KeptTrail trail) {}

  private static final int BYTES_PER_STATE = 160;

  private final List<DuplicatedGene> genes;
  private final List<PendingAdjacency> adjacencies;
  private final Meter meter;

  /** The two ends of each adjacency, numbered within this group. */
  private final int[] ends;

  /** For each end, the last level at which an adjacency with it starts. */
  private final int[] lastStarts;

  /** For each level, the number of ends with an adjacency that starts later. */
  private final int[] laterEnds;

  private final long[] counted;
  private long counting;
  private int shared = -1;
  private int limit;

  CopyBeam(List<DuplicatedGene> genes, List<PendingAdjacency> pending, Meter meter) {
    this.genes = genes;
    this.meter = meter;
    adjacencies = new ArrayList<>(pending);
    adjacencies.sort(Comparator.comparingInt(PendingAdjacency::firstLevel));
    Map<Integer, Integer> numbers = new HashMap<>();
    ends = new int[2 * adjacencies.size()];
    for (int at = 0; at < ends.length; at++) {
      CopyStretch stretch = adjacencies.get(at / 2).stretch.first();
      int end = at % 2 == 0 ? stretch.leftEnd() : stretch.rightEnd();
      ends[at] = numbers.computeIfAbsent(end, unseen -> numbers.size());
    }
    lastStarts = new int[numbers.size()];
    counted = new long[numbers.size()];
    for (int at = 0; at < ends.length; at++) {
      lastStarts[ends[at]] = adjacencies.get(at / 2).firstLevel;
    }
    laterEnds = new int[genes.size()];
    Arrays.stream(lastStarts).filter(level -> level > 0).forEach(level -> laterEnds[level - 1]++);
    for (int level = laterEnds.length - 2; level >= 0; level--) {
      laterEnds[level] += laterEnds[level + 1];
    }
    limit = numbers.size() / 2;
  }

  /** Returns a proved limit on the group's shared adjacencies. */
  int limit() {
    return limit;
  }

  boolean isProved() {
    return shared == limit;
  }

  /** Searches with so many states on a level, and changes the choice if it finds a better one. */
  void run(int width, CopyChoice choice) {
    List<CopyState> states = List.of(new CopyState(new UndecidedSet(new int[0]), 0, 0, null));
    int dropped = 0;
    for (int level = 0, started = 0; level < genes.size(); level++) {
      int from = started;
      while (started < adjacencies.size() && adjacencies.get(started).firstLevel == level) {
        started++;
      }
      try (Meter.Scope scope = meter.scope()) {
        states = successors(states, level, from, started);
      }
      if (states.size() > width) {
        states.sort(
            Comparator.comparingInt(CopyState::limit)
                .thenComparingInt(CopyState::shared)
                .reversed());
        dropped = Math.max(dropped, states.get(width).limit / 2);
        states = List.copyOf(states.subList(0, width));
      }
    }
    // Nothing is undecided after the last level, so at most one state is left.
    for (CopyState last : states) {
      shared = last.shared;
      int level = genes.size();
      for (KeptTrail trail = last.trail; trail != null; trail = trail.earlier) {
        choice.keep(genes.get(--level), trail.origin);
      }
    }
    limit = Math.min(limit, Math.max(shared, dropped));
  }

  /** Tries each copy of a level's gene, at which the adjacencies in a range of indices start. */
  private List<CopyState> successors(List<CopyState> states, int level, int from, int to) {
    DuplicatedGene gene = genes.get(level);
    Map<UndecidedSet, CopyState> next = new LinkedHashMap<>();
    for (int origin : gene.origins()) {
      for (CopyState state : states) {
        int[] before = state.undecided.indices;
        int[] after = new int[before.length + to - from];
        int size = 0;
        int gained = 0;
        for (int at = 0; at < after.length; at++) {
          int index = at < before.length ? before[at] : from + at - before.length;
          PendingAdjacency adjacency = adjacencies.get(index);
          if (adjacency.stretch.in(gene.side()).allows(gene.gene(), origin)) {
            after[size] = index;
            size += adjacency.lastLevel > level ? 1 : 0;
            gained += adjacency.lastLevel > level ? 0 : 1;
          }
        }
        meter.spend(20L * after.length + 100);
        UndecidedSet undecided = new UndecidedSet(Arrays.copyOf(after, size));
        int sum = state.shared + gained;
        int most = 2 * sum + usableEnds(undecided, level);
        CopyState rival = next.get(undecided);
        if (most / 2 > shared && (rival == null || rival.shared < sum)) {
          meter.reserve(rival == null ? 2 * (BYTES_PER_STATE + 4L * size) : 0);
          next.put(
              undecided, new CopyState(undecided, sum, most, new KeptTrail(origin, state.trail)));
        }
      }
    }
    return new ArrayList<>(next.values());
  }

  private int usableEnds(UndecidedSet undecided, int level) {
    counting++;
    int usable = laterEnds[level];
    for (int index : undecided.indices) {
      for (int at = 2 * index; at < 2 * index + 2; at++) {
        if (lastStarts[ends[at]] <= level && counted[ends[at]] != counting) {
          counted[ends[at]] = counting;
          usable++;
        }
      }
    }
    return usable;
  }
}
