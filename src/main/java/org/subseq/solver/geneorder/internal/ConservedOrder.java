package org.subseq.solver.geneorder.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.subseq.solver.Positions;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.CircularBoundedLcs;
import org.subseq.solver.bounded.RepetitionBoundedLcs;
import org.subseq.solver.geneorder.FlippedRegion;
import org.subseq.solver.geneorder.internal.Arrangement.GeneString;
import org.subseq.solver.internal.Meter;

/**
 * The repetition-free LCS of signed genes, at its best over all pairs of chromosomes, both strands
 * and all cuts. Whichever of a pair is a circle, it is the second that is cut: if uv lies in the
 * first at some cut and in the second, then vu lies in the first and in the second at some cut.
 */
public final class ConservedOrder {
  private static final Bounds ONCE = Bounds.atMost(1);

  /** Two chromosomes, and how many genes of the first occur in the second. */
  private record ChromosomePair(GeneString first, GeneString second, int genes) {}

  private final Meter meter;

  /** For each signed gene, the last step of {@link #solve} that met it. */
  private final int[] met;

  private int step;
  private int[] best = {};
  private int upperBound;
  private String reason = "";

  /** Starts with the empty order, for genomes with the genes from 1 to {@code genes}. */
  public ConservedOrder(int genes, Meter meter) {
    this.meter = meter;
    met = new int[2 * genes];
  }

  /** Looks for a longer order in a form of each genome, of which the first has a region flipped. */
  public void offer(Arrangement first, FlippedRegion flipped, Arrangement second) {
    for (ChromosomePair pair : pairs(first.chromosomes(), second.chromosomes())) {
      if (pair.genes > best.length) {
        boolean reverseFirst = agreement(pair) < 0;
        solve(pair, reverseFirst, flipped);
        solve(pair, !reverseFirst, flipped);
      }
    }
  }

  public int length() {
    return best.length;
  }

  public int upperBound() {
    return Math.max(upperBound, best.length);
  }

  public String reason() {
    return reason;
  }

  /** Returns where the order lies in the first genome as it was given. */
  public Positions positions() {
    int[] rising = best.clone();
    Arrays.sort(rising);
    return Positions.of(rising);
  }

  /** Returns the pairs that share any gene, the most promising first. */
  private static List<ChromosomePair> pairs(List<GeneString> first, List<GeneString> second) {
    if (first.size() == 1 && second.size() == 1) {
      return List.of(new ChromosomePair(first.get(0), second.get(0), first.get(0).genes().length));
    }
    Map<Integer, List<Integer>> homes = new HashMap<>();
    for (int home = 0; home < second.size(); home++) {
      for (int gene : Arrays.stream(second.get(home).genes()).map(Math::abs).distinct().toArray()) {
        homes.computeIfAbsent(gene, unseen -> new ArrayList<>(1)).add(home);
      }
    }
    List<ChromosomePair> pairs = new ArrayList<>();
    for (GeneString one : first) {
      Map<Integer, Integer> counts = new TreeMap<>();
      for (int gene : one.genes()) {
        homes
            .getOrDefault(Math.abs(gene), List.of())
            .forEach(at -> counts.merge(at, 1, Integer::sum));
      }
      counts.forEach((home, genes) -> pairs.add(new ChromosomePair(one, second.get(home), genes)));
    }
    pairs.sort(Comparator.comparingInt(ChromosomePair::genes).reversed());
    return pairs;
  }

  /** Returns how many more of the second's genes the first has on the same strand than opposite. */
  private int agreement(ChromosomePair pair) {
    int inFirst = mark(pair.first.genes());
    int agreement = 0;
    for (int gene : pair.second.genes()) {
      int symbol = Extremities.left(gene);
      agreement += (met[symbol] == inFirst ? 1 : 0) - (met[symbol ^ 1] == inFirst ? 1 : 0);
    }
    return agreement;
  }

  private int mark(int[] genes) {
    step++;
    for (int gene : genes) {
      met[Extremities.left(gene)] = step;
    }
    return step;
  }

  /** Solves one strand, with only the signed genes that both chromosomes have on it. */
  private void solve(ChromosomePair pair, boolean reverse, FlippedRegion flipped) {
    int inFirst = mark(pair.first.genes());
    int inBoth = ++step;
    int[] genes = pair.second.genes();
    int[] second = new int[genes.length];
    int secondSize = 0;
    int distinct = 0;
    for (int at = 0; at < genes.length; at++) {
      int symbol = Extremities.left(reverse ? -genes[genes.length - 1 - at] : genes[at]);
      if (met[symbol] >= inFirst) {
        distinct += met[symbol] == inFirst ? 1 : 0;
        met[symbol] = inBoth;
        second[secondSize++] = symbol;
      }
    }
    if (distinct <= best.length) {
      return;
    }
    int[] first = new int[pair.first.genes().length];
    int[] origins = new int[first.length];
    int firstSize = 0;
    for (int at = 0; at < first.length; at++) {
      first[firstSize] = Extremities.left(pair.first.genes()[at]);
      origins[firstSize] = pair.first.origins()[at];
      firstSize += met[first[firstSize]] == inBoth ? 1 : 0;
    }
    int[] found =
        longest(
            Arrays.copyOf(first, firstSize),
            Arrays.copyOf(second, secondSize),
            pair.first.circular() || pair.second.circular());
    if (found.length > best.length) {
      Arrays.setAll(found, at -> flipped.mirror(origins[found[at]]));
      best = found;
    }
  }

  /**
   * Returns positions in the first. They need be a longest solution only if that is the best yet.
   */
  private int[] longest(int[] first, int[] second, boolean circular) {
    Optional<int[]> plain = OneWordLcs.positions(first, second, met.length, circular, best.length);
    if (plain.isPresent() && isRepetitionFree(first, plain.get())) {
      return plain.get();
    }
    RepetitionBoundedLcs.Method auto = RepetitionBoundedLcs.Method.AUTO;
    Solution solution =
        circular
            ? CircularBoundedLcs.solve(first, second, ONCE, auto, meter.budget()).solution()
            : RepetitionBoundedLcs.solve(first, second, ONCE, auto, meter.budget());
    if (solution.status() != Status.OPTIMAL) {
      upperBound = Math.max(upperBound, (int) solution.upperBound().orElseThrow());
      reason = solution.note();
    }
    return solution.length().isPresent() ? solution.positions().get(0).toArray() : new int[0];
  }

  private boolean isRepetitionFree(int[] symbols, int[] positions) {
    step++;
    for (int position : positions) {
      if (met[symbols[position]] == step) {
        return false;
      }
      met[symbols[position]] = step;
    }
    return true;
  }
}
