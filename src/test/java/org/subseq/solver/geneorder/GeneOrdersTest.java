package org.subseq.solver.geneorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Status;
import org.subseq.solver.geneorder.GeneOrders.Method;
import org.subseq.solver.geneorder.internal.InvertedRepeat;

class GeneOrdersTest {
  @Property(seed = "1", tries = 8)
  void distancesAgreeWithABreadthFirstSearchOverRearrangements(@ForAll long seed) {
    Random random = new Random(seed);
    int genes = 3 + random.nextInt(3);
    WrittenGenome first = WrittenGenome.random(IntStream.rangeClosed(1, genes), 3, random);
    Map<List<Integer>, Integer> distances = allDistances(state(first, genes), genes);
    for (int trial = 0; trial < 150; trial++) {
      WrittenGenome second = WrittenGenome.random(IntStream.rangeClosed(1, genes), 3, random);
      GenomeComparison both = compare(first, second, 0, Method.AUTO);
      assertThat(both.rearrangements()).isEqualTo(distances.get(state(second, genes)));
      assertThat(both.breakpoints())
          .isEqualTo(first.partners().size() / 2 - first.adjacenciesSharedWith(second));
    }
  }

  @Property(seed = "2", tries = 150)
  void keepsTheCopiesThatShareMostAdjacencies(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    WrittenGenome first = withDuplicates(random, 9, 6);
    WrittenGenome second = withDuplicates(random, 9, 6);
    Assume.that(hasOneForm(first) && hasOneForm(second));
    int most = 0;
    for (WrittenGenome one : exemplars(first, second)) {
      for (WrittenGenome other : exemplars(second, first)) {
        most = Math.max(most, one.adjacenciesSharedWith(other));
      }
    }
    GenomeComparison both = compare(first, second, 0, method);
    assertThat(both.sharedAdjacencies()).isEqualTo(most);
    assertThat(both.status()).isEqualTo(Status.OPTIMAL);

    // Without gaps, the blocks hold just the kept copies.
    List<Integer> inFirst = both.blocks().stream().flatMap(b -> b.first().stream()).toList();
    List<Integer> inSecond = both.blocks().stream().flatMap(b -> b.second().stream()).toList();
    GenomeComparison kept =
        compare(first.keeping(inFirst::contains), second.keeping(inSecond::contains), 0, method);
    assertThat(kept.duplicatedGenes()).isZero();
    assertThat(distances(kept)).isEqualTo(distances(both));
  }

  @Property(seed = "3", tries = 40)
  void searchAgreesWithEnumerationOnLargerGenomes(@ForAll long seed) {
    Random random = new Random(seed);
    WrittenGenome first = withDuplicates(random, 16, 11);
    WrittenGenome second = withDuplicates(random, 16, 11);
    GenomeComparison searched = compare(first, second, 0, Method.SEARCH);
    assertThat(searched.status()).isEqualTo(Status.OPTIMAL);
    assertThat(searched.sharedAdjacencies())
        .isEqualTo(compare(first, second, 0, Method.ENUMERATE).sharedAdjacencies());
  }

  @Property(seed = "4", tries = 250)
  void theLengthIsTheBestOverChromosomesStrandsAndCuts(@ForAll long seed) {
    Random random = new Random(seed);
    WrittenGenome first = withDuplicates(random, 9, 5);
    WrittenGenome second = withDuplicates(random, 12, 5);
    Assume.that(hasOneForm(first) && hasOneForm(second));
    GenomeComparison both = compare(first, second, 0, Method.AUTO);
    assertThat(both.length()).isEqualTo(longest(first, second));
    List<Integer> positions = Arrays.stream(both.conserved().toArray()).boxed().toList();
    assertThat(longest(first.keeping(positions::contains), second)).isEqualTo(positions.size());
    assertThat(positions).hasSize(both.length());
  }

  @Property(seed = "5", tries = 80)
  void noFigureDependsOnHowAGenomeIsWritten(@ForAll long seed) {
    Random random = new Random(seed);
    int size = random.nextInt(5) == 0 ? 90 : 14;
    WrittenGenome first = withDuplicates(random, size, size * 3 / 4);
    WrittenGenome second = withDuplicates(random, size, size * 3 / 4);
    int gap = random.nextInt(3);
    GenomeComparison given = compare(first, second, gap, Method.AUTO);
    GenomeComparison turned =
        compare(first.rewritten(random), second.rewritten(random), gap, Method.AUTO);
    assertThat(figures(turned)).isEqualTo(figures(given));
    assertThat(given.blocks()).hasSize(given.blockCount());
    for (SyntenyBlock block : turned.blocks()) {
      assertThat(block.second().stream().map(turned.genome(1)::gene))
          .isEqualTo(
              block.first().stream()
                  .map(at -> turned.genome(0).gene(at) * (block.inverted() ? -1 : 1))
                  .toList());
    }
  }

  @Property(seed = "6", tries = 20)
  void theFlipBetweenInvertedRepeatsIsNoRearrangement(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> small = range(61, 70);
    GenomeComparison both =
        compare(
            plastome(range(1, 50), small).rewritten(random),
            plastome(range(1, 50), WrittenGenome.reversed(small)).rewritten(random),
            0,
            Method.AUTO);
    assertThat(figures(both)).containsExactly(70, 70, 0, 0, 80, 1);
    assertThat(both.flipped(1).length()).isEqualTo(small.size());

    List<Integer> inverted = new ArrayList<>(WrittenGenome.reversed(range(1, 20)));
    inverted.addAll(range(21, 50));
    WrittenGenome other = plastome(inverted, WrittenGenome.reversed(small)).rewritten(random);
    assertThat(compare(plastome(range(1, 50), small), other, 0, Method.AUTO).rearrangements())
        .isOne();
  }

  @Test
  void aBlockPassesOverGenesThatLieElsewhere() {
    Genome first = new Genome.Builder().linear(1, 2, 3, 4, 5, 6, 7, 8, 9, 1_000_000_000).build();
    Genome second = new Genome.Builder().linear(1, 2, 4, 5, -9, -8, 3, -7, -6, 77).build();
    assertThat(GeneOrders.compare(first, second, 0, Method.AUTO, Budget.unlimited()).blockCount())
        .isEqualTo(5);
    assertThat(GeneOrders.compare(first, second, 1, Method.AUTO, Budget.unlimited()).blocks())
        .containsExactly(
            new SyntenyBlock(List.of(0, 1, 3, 4), List.of(0, 1, 2, 3), false),
            new SyntenyBlock(List.of(5, 6, 7, 8), List.of(8, 7, 5, 4), true));
  }

  @Property(seed = "7", tries = 15)
  void saysWhatIsProvedAtALimit(@ForAll long seed, @ForAll Method method) {
    Random random = new Random(seed);
    Genome first = WrittenGenome.random(random.ints(36, 1, 18), 1, random).build();
    Genome second = WrittenGenome.random(random.ints(36, 1, 18), 1, random).build();
    GenomeComparison whole =
        GeneOrders.compare(first, second, 0, Method.SEARCH, Budget.unlimited());
    GenomeComparison cut =
        GeneOrders.compare(first, second, 0, method, Budgets.endingAfter(random.nextInt(4)));
    assertThat(whole.sharedAdjacencies()).isBetween(cut.sharedAdjacencies(), cut.mostAdjacencies());
    assertThat(whole.length()).isBetween(cut.length(), cut.upperBound());
    assertThat(cut.lengthNote() + cut.copiesNote())
        .matches(note -> note.isEmpty() == (cut.status() == Status.OPTIMAL));
  }

  private static GenomeComparison compare(
      WrittenGenome first, WrittenGenome second, int gap, Method method) {
    return GeneOrders.compare(first.build(), second.build(), gap, method, Budget.unlimited());
  }

  private static List<Integer> distances(GenomeComparison both) {
    return List.of(
        both.sharedGenes(), both.sharedAdjacencies(), both.breakpoints(), both.rearrangements());
  }

  private static List<Integer> figures(GenomeComparison both) {
    List<Integer> figures = new ArrayList<>(distances(both));
    figures.addAll(List.of(both.length(), both.blockCount()));
    return figures;
  }

  private static WrittenGenome withDuplicates(Random random, int size, int families) {
    return WrittenGenome.random(
        random.ints(size - random.nextInt(size / 2), 1, families + 1), 3, random);
  }

  private static boolean hasOneForm(WrittenGenome genome) {
    return InvertedRepeat.between(genome.build()).isEmpty();
  }

  private static List<Integer> range(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  private static WrittenGenome plastome(List<Integer> large, List<Integer> small) {
    List<Integer> genes = new ArrayList<>(large);
    genes.addAll(range(51, 60));
    genes.addAll(small);
    genes.addAll(WrittenGenome.reversed(range(51, 60)));
    return new WrittenGenome(List.of(genes), List.of(true));
  }

  /** Returns the genome with one copy of each gene that the other has too, in every way. */
  private static List<WrittenGenome> exemplars(WrittenGenome genome, WrittenGenome other) {
    List<Integer> genes = genome.genes().stream().map(Math::abs).toList();
    List<Integer> shared =
        other.genes().stream().map(Math::abs).distinct().filter(genes::contains).sorted().toList();
    return IntStream.range(0, 1 << genes.size())
        .filter(subset -> Integer.bitCount(subset) == shared.size())
        .mapToObj(subset -> genome.keeping(at -> (subset >> at & 1) == 1))
        .filter(kept -> kept.genes().stream().map(Math::abs).sorted().toList().equals(shared))
        .toList();
  }

  private static int longest(WrittenGenome first, WrittenGenome second) {
    int longest = 0;
    for (int[] one : readings(first, false)) {
      for (int[] other : readings(second, true)) {
        longest =
            Math.max(
                longest,
                (int)
                    Exhaustive.longest(
                            word -> Arrays.stream(word).distinct().count() == word.length,
                            one,
                            other)
                        .orElseThrow());
      }
    }
    return longest;
  }

  /** Returns each chromosome at each of its cuts, as symbols that are not negative. */
  private static List<int[]> readings(WrittenGenome genome, boolean bothStrands) {
    List<int[]> readings = new ArrayList<>();
    for (int at = 0; at < genome.chromosomes().size(); at++) {
      List<Integer> genes = new ArrayList<>(genome.chromosomes().get(at));
      for (int cut = 0; cut < (genome.circular().get(at) ? genes.size() : 1); cut++) {
        readings.add(genes.stream().mapToInt(gene -> 100 + gene).toArray());
        if (bothStrands) {
          readings.add(WrittenGenome.reversed(genes).stream().mapToInt(g -> 100 + g).toArray());
        }
        Collections.rotate(genes, 1);
      }
    }
    return readings;
  }

  /** Returns each gene end's partner, or 0, at the index end + genes. */
  private static List<Integer> state(WrittenGenome genome, int genes) {
    Map<Integer, Integer> partners = genome.partners();
    return range(-genes, genes).stream().map(end -> partners.getOrDefault(end, 0)).toList();
  }

  private static Map<List<Integer>, Integer> allDistances(List<Integer> start, int genes) {
    Map<List<Integer>, Integer> distances = new HashMap<>(Map.of(start, 0));
    Queue<List<Integer>> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      List<Integer> genome = queue.remove();
      int distance = distances.get(genome);
      for (int one = -genes; one <= genes; one++) {
        for (int other = one + 1; other <= genes; other++) {
          List<Integer> next = one * other == 0 ? genome : rearranged(genome, one, other, genes);
          if (distances.putIfAbsent(next, distance + 1) == null) {
            queue.add(next);
          }
        }
      }
    }
    return distances;
  }

  /** Parts two ends that touch; else joins them, and joins what they touched. */
  private static List<Integer> rearranged(List<Integer> genome, int one, int other, int genes) {
    List<Integer> next = new ArrayList<>(genome);
    int left = genome.get(one + genes);
    int right = genome.get(other + genes);
    next.set(one + genes, other);
    next.set(other + genes, one);
    next.set(left + genes, left == other ? 0 : right);
    next.set(right + genes, left == other ? 0 : left);
    next.set(genes, 0);
    return next;
  }
}
