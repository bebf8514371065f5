package org.subseq.solver.geneorder.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.subseq.solver.geneorder.internal.AdjacencyGraph;
import org.subseq.solver.geneorder.internal.CopyChoice;
import org.subseq.solver.geneorder.internal.CopyChoice.DuplicatedGene;
import org.subseq.solver.geneorder.internal.KeptCopies;
import org.subseq.solver.geneorder.internal.search.CopyBeam.PendingAdjacency;
import org.subseq.solver.geneorder.internal.search.PossibleAdjacencies.SharedStretch;
import org.subseq.solver.internal.Meter;

/**
 * Chooses copies so that most adjacencies are shared. Duplicated genes that no possible adjacency
 * connects are independent, so each connected group gets a {@link CopyBeam}, which widens until it
 * has a proof. Among equally good choices, single changes then lower the rearrangements.
 */
public final class CopySearch {
  private static final int NONE = -1;

  /** Each round's beam is so many times as wide as the last. */
  private static final int WIDENING = 4;

  /** The steps, about a third of a second, after which ties are left as they are. */
  private static final long STEPS_FOR_TIES = 300_000_000;

  private final CopyChoice choice;
  private final Meter meter;
  private final List<DuplicatedGene> duplicates;

  /** For each side and gene, its index among the duplicates. */
  private final int[][] indices;

  /** A forest whose trees are the connected groups of duplicates. */
  private final int[] parents;

  private final List<CopyBeam> beams = new ArrayList<>();
  private boolean complete;

  /** The adjacencies that every choice shares. */
  private int certain;

  public CopySearch(CopyChoice choice, Meter meter) {
    this.choice = choice;
    this.meter = meter;
    duplicates = choice.duplicates();
    indices = new int[2][choice.genes()];
    Arrays.stream(indices).forEach(side -> Arrays.fill(side, NONE));
    for (int index = 0; index < duplicates.size(); index++) {
      indices[duplicates.get(index).side()][duplicates.get(index).gene()] = index;
    }
    parents = IntStream.range(0, duplicates.size()).toArray();
  }

  /** Returns the best choice, or at a limit the best so far. */
  public KeptCopies best() {
    String reason = meter.attempt(this::search);
    int most =
        complete ? certain + beams.stream().mapToInt(CopyBeam::limit).sum() : Integer.MAX_VALUE;
    if (reason.isEmpty()) {
      meter.attempt(this::breakTies);
    }
    return choice.result(
        choice.graph(),
        most,
        reason.isEmpty() ? "Too many neighbouring genes are duplicated for a proof" : reason);
  }

  private void search() {
    PossibleAdjacencies possible = new PossibleAdjacencies(choice, meter);
    group(possible.all());
    complete = possible.isComplete();
    List<CopyBeam> open = beams;
    // Without all adjacencies no width gives a proof, so a few rounds must do.
    long widest = complete ? Integer.MAX_VALUE : WIDENING * WIDENING;
    for (long width = 1; !open.isEmpty() && width <= widest; width *= WIDENING) {
      for (CopyBeam beam : open) {
        beam.run((int) width, choice);
      }
      open = open.stream().filter(beam -> !beam.isProved()).toList();
    }
  }

  private void group(List<SharedStretch> possible) {
    for (SharedStretch stretch : possible) {
      int[] own = dependencies(stretch).toArray();
      Arrays.stream(own).forEach(index -> parents[root(index)] = root(own[0]));
      meter.spend(20L * own.length);
    }
    Map<Integer, List<DuplicatedGene>> genes = new LinkedHashMap<>();
    int[] levels = new int[duplicates.size()];
    for (int index = 0; index < levels.length; index++) {
      List<DuplicatedGene> group = genes.computeIfAbsent(root(index), root -> new ArrayList<>());
      levels[index] = group.size();
      group.add(duplicates.get(index));
    }
    Map<Integer, List<PendingAdjacency>> pending = new LinkedHashMap<>();
    for (SharedStretch stretch : possible) {
      int[] own = dependencies(stretch).sorted().toArray();
      if (own.length == 0) {
        certain++;
      } else {
        pending
            .computeIfAbsent(root(own[0]), root -> new ArrayList<>())
            .add(new PendingAdjacency(stretch, levels[own[0]], levels[own[own.length - 1]]));
      }
      meter.spend(20L * own.length);
    }
    pending.forEach(
        (root, own) -> beams.add(new CopyBeam(genes.getOrDefault(root, List.of()), own, meter)));
  }

  /** Returns the indices of the duplicates that decide whether an adjacency is shared. */
  private IntStream dependencies(SharedStretch stretch) {
    return IntStream.concat(dependencies(stretch.first(), 0), dependencies(stretch.second(), 1));
  }

  private IntStream dependencies(CopyStretch stretch, int side) {
    return IntStream.rangeClosed(0, stretch.steps())
        .map(step -> indices[side][stretch.gene(step)])
        .filter(index -> index != NONE);
  }

  private int root(int index) {
    int root = index;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private void breakTies() {
    AdjacencyGraph best = choice.graph();
    long steps = 0;
    for (DuplicatedGene duplicate : duplicates) {
      for (int origin : duplicate.origins()) {
        int kept = choice.kept(duplicate);
        if (origin != kept && best.distance() > 0 && steps < STEPS_FOR_TIES) {
          steps += choice.graphSteps();
          meter.spend(choice.graphSteps());
          choice.keep(duplicate, origin);
          AdjacencyGraph graph = choice.graph();
          if (graph.isCloserThan(best)) {
            best = graph;
          } else {
            choice.keep(duplicate, kept);
          }
        }
      }
    }
  }
}
