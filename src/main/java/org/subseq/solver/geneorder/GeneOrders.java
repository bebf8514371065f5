package org.subseq.solver.geneorder;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.geneorder.GenomeComparison.Isomer;
import org.subseq.solver.geneorder.internal.Arrangement;
import org.subseq.solver.geneorder.internal.BlockChains;
import org.subseq.solver.geneorder.internal.ConservedOrder;
import org.subseq.solver.geneorder.internal.CopyChoice;
import org.subseq.solver.geneorder.internal.InvertedRepeat;
import org.subseq.solver.geneorder.internal.KeptCopies;
import org.subseq.solver.geneorder.internal.SharedGenes;
import org.subseq.solver.geneorder.internal.enumerate.CopyEnumeration;
import org.subseq.solver.geneorder.internal.search.CopySearch;
import org.subseq.solver.internal.Meter;

/**
 * Compares the gene orders of two genomes. Without duplicates, the distances and blocks take linear
 * time. A genome with a large inverted repeat is taken in whichever of its two forms fits better.
 *
 * <pre>{@code
 * Genome joined = new Genome.Builder().linear(1, 2, 3, 4).build();
 * Genome split = new Genome.Builder().linear(1, 2).linear(-4, -3).build();
 * GeneOrders.compare(joined, split, 0, GeneOrders.Method.AUTO, Budget.unlimited()).rearrangements(); // 1
 * }</pre>
 */
public final class GeneOrders {
  /** How to choose among the copies of duplicated genes. */
  public enum Method {
    /** {@link #ENUMERATE} if the choices are few, else {@link #SEARCH}. */
    AUTO,
    /** Tries every choice; of those with most shared adjacencies, keeps the least rearranged. */
    ENUMERATE,
    /** Decides independent groups of genes apart, each by dynamic programming. */
    SEARCH
  }

  /** Up to so many genes in all choices together, trying each is as quick as a search. */
  private static final double LARGEST_ENUMERATION = 20_000;

  /** An estimate that covers the arrangements of both forms and the graphs on them. */
  private static final long BYTES_PER_GENE = 160;

  /** A form of a genome, and its shared genes. */
  private record SharedForm(Isomer isomer, Arrangement genes) {}

  private GeneOrders() {}

  /**
   * Returns the comparison. At the time limit, it has the best order and choice of copies so far.
   *
   * @param maxGap a block passes over up to so many shared genes that lie elsewhere in the other
   *     genome, and has more genes than that itself
   * @throws LimitReached if the budget's memory cannot hold the genomes
   */
  public static GenomeComparison compare(
      Genome first, Genome second, int maxGap, Method method, Budget budget) {
    if (maxGap < 0) {
      throw new IllegalArgumentException("A gap cannot be negative");
    }
    Meter meter = Meter.of(budget);
    try (Meter.Scope scope = meter.scope()) {
      meter.reserve(BYTES_PER_GENE * ((long) first.size() + second.size()));
      SharedGenes shared = new SharedGenes(first, second);
      List<SharedForm> firstForms = forms(first, shared);
      List<SharedForm> secondForms = forms(second, shared);
      ConservedOrder order = new ConservedOrder(shared.count(), meter);
      try (Meter.Scope half = meter.timeShare(0.5)) {
        for (SharedForm one : firstForms) {
          secondForms.forEach(other -> order.offer(one.genes, one.isomer.flipped(), other.genes));
        }
      }
      SharedForm bestFirst = firstForms.get(0);
      SharedForm bestSecond = secondForms.get(0);
      KeptCopies best = keep(bestFirst, bestSecond, shared.count(), method, meter);
      for (int pair = 1; pair < firstForms.size() * secondForms.size(); pair++) {
        SharedForm one = firstForms.get(pair / secondForms.size());
        SharedForm other = secondForms.get(pair % secondForms.size());
        KeptCopies kept = keep(one, other, shared.count(), method, meter);
        if (kept.graph().isCloserThan(best.graph())) {
          best = kept.boundedWith(best);
          bestFirst = one;
          bestSecond = other;
        } else {
          best = best.boundedWith(kept);
        }
      }
      BlockChains chains = new BlockChains(best.graph(), maxGap);
      return new GenomeComparison(bestFirst.isomer, bestSecond.isomer, order, best, chains);
    }
  }

  private static List<SharedForm> forms(Genome genome, SharedGenes shared) {
    List<SharedForm> forms = new ArrayList<>(2);
    Arrangement given = shared.in(genome);
    forms.add(new SharedForm(new Isomer(genome, FlippedRegion.NONE), given));
    InvertedRepeat.between(genome)
        .map(region -> new Isomer(genome.with(region), region))
        .ifPresent(isomer -> forms.add(new SharedForm(isomer, shared.in(isomer.genome()))));
    return forms;
  }

  private static KeptCopies keep(
      SharedForm first, SharedForm second, int genes, Method method, Meter meter) {
    if (first.genes.size() == genes && second.genes.size() == genes) {
      return KeptCopies.all(first.genes, second.genes);
    }
    CopyChoice choice = new CopyChoice(first.genes, second.genes, genes);
    boolean few = choice.combinations() * genes <= LARGEST_ENUMERATION;
    return method == Method.ENUMERATE || (method == Method.AUTO && few)
        ? CopyEnumeration.best(choice, meter)
        : new CopySearch(choice, meter).best();
  }
}
