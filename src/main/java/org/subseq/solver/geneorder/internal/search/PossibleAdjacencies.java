package org.subseq.solver.geneorder.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.subseq.solver.geneorder.internal.Arrangement.GeneString;
import org.subseq.solver.geneorder.internal.CopyChoice;
import org.subseq.solver.internal.Meter;

/**
 * The adjacencies that the genomes share under some choice of copies. Where they are too many, as
 * when every gene is duplicated, only those that pass over few copies are listed.
 */
final class PossibleAdjacencies {
  /** The same two gene ends in each genome. */
  record SharedStretch(CopyStretch first, CopyStretch second) {
    CopyStretch in(int side) {
      return side == 0 ? first : second;
    }
  }

  /** Trades memory, about 100 bytes each, against the genomes for which there can be a proof. */
  private static final int MOST_STRETCHES = 400_000;

  private static final int BYTES_PER_STRETCH = 100;

  /** The most steps of a stretch, from the wanted limit to the last resort. */
  private static final List<Integer> LONGEST = List.of(256, 16, 3, 1);

  private final CopyChoice choice;
  private final Meter meter;
  private final List<SharedStretch> shared = new ArrayList<>();
  private boolean complete;

  PossibleAdjacencies(CopyChoice choice, Meter meter) {
    this.choice = choice;
    this.meter = meter;
    long most = MOST_STRETCHES + 2L * (choice.genome(0).size() + choice.genome(1).size());
    most = Math.min(most, meter.memoryLeft() / (4 * BYTES_PER_STRETCH));
    for (int longest : LONGEST) {
      if (list(longest, most)) {
        break;
      }
    }
    meter.reserve((long) BYTES_PER_STRETCH * shared.size());
  }

  List<SharedStretch> all() {
    return shared;
  }

  /** Returns whether none was left out. */
  boolean isComplete() {
    return complete;
  }

  /** Lists the stretches of so many steps at most, and returns whether they were few enough. */
  private boolean list(int longest, long most) {
    shared.clear();
    complete = true;
    List<CopyStretch> first = stretches(0, longest, most);
    List<CopyStretch> second = stretches(1, longest, most);
    Map<Long, List<CopyStretch>> inSecond = new HashMap<>();
    for (CopyStretch stretch : second) {
      inSecond.computeIfAbsent(stretch.adjacency(), key -> new ArrayList<>(1)).add(stretch);
    }
    for (int at = 0; at < first.size() && shared.size() < most; at++) {
      for (CopyStretch other : inSecond.getOrDefault(first.get(at).adjacency(), List.of())) {
        shared.add(new SharedStretch(first.get(at), other));
      }
    }
    meter.spend(50L * (first.size() + second.size() + shared.size()));
    boolean fewEnough = first.size() < most && second.size() < most && shared.size() < most;
    complete &= fewEnough;
    return fewEnough;
  }

  private List<CopyStretch> stretches(int side, int longest, long most) {
    // For each gene, the copies that can still go.
    int[] spare = new int[choice.genes()];
    choice.duplicates().stream()
        .filter(duplicate -> duplicate.side() == side)
        .forEach(duplicate -> spare[duplicate.gene()] = duplicate.origins().length - 1);
    List<CopyStretch> stretches = new ArrayList<>();
    for (GeneString chromosome : choice.genome(side).chromosomes()) {
      int size = chromosome.genes().length;
      for (int start = 0; start < size && stretches.size() < most; start++) {
        int reach = chromosome.circular() ? size : size - 1 - start;
        CopyStretch from = new CopyStretch(chromosome, start, 0);
        int steps = 0;
        for (boolean open = true; open && steps < reach; ) {
          if (steps == longest) {
            complete = false;
            break;
          }
          steps++;
          if (from.gene(steps) != from.gene(0) || steps == size) {
            stretches.add(new CopyStretch(chromosome, start, steps));
          }
          open = spare[from.gene(steps)]-- > 0;
        }
        for (int step = 1; step <= steps; step++) {
          spare[from.gene(step)]++;
        }
        meter.spend(steps);
      }
    }
    return stretches;
  }
}
