package org.subseq.solver.bounded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.bounded.RepetitionBoundedLcs.Method;
import org.subseq.solver.internal.Meter;

/** Each part on its own, where a good first solution cannot hide a fault. */
class MethodPartsTest {
  private final Meter meter = Meter.unlimited();

  private static Instance instance(Random random, int length, int alphabet, int highest) {
    return new Instance(
        random(random, 1 + random.nextInt(length), alphabet),
        random(random, 1 + random.nextInt(length), alphabet),
        Cases.randomBounds(random, alphabet, highest));
  }

  private static int optimum(Instance instance, Function<Best, Solver> method) {
    Best best = new Best(instance);
    Solver solver = method.apply(best);
    while (!best.proved()) {
      solver.advance();
    }
    best.word().ifPresent(word -> assertCommon(instance, word));
    return best.word().map(word -> word.length).orElse(-1);
  }

  private static void assertCommon(Instance instance, int[] word) {
    assertThat(Exhaustive.isSubsequence(word, instance.first)).isTrue();
    assertThat(Exhaustive.isSubsequence(word, instance.second)).isTrue();
  }

  private int byTable(Instance instance) {
    return optimum(instance, best -> new OccurrenceTable(instance, best, meter));
  }

  @Property(tries = 600, seed = "1")
  void theMethodsAgreeWithoutAFirstSolution(@ForAll Random random) {
    Instance instance = instance(random, 16, 2 + random.nextInt(5), 2);
    List<Function<Best, Solver>> methods =
        List.of(
            best -> new Enumeration(instance, best, meter),
            best -> new MultilinearDetection(instance, best, meter),
            best -> new Search(instance, best, meter));
    int expected = byTable(instance);
    methods.forEach(method -> assertThat(optimum(instance, method)).isEqualTo(expected));
  }

  @Property(tries = 400, seed = "2")
  void dividingAndSplittingAtAnyPricesKeepsAnOptimalSolution(@ForAll Random random) {
    Instance instance = instance(random, 40, 3 + random.nextInt(4), 3);
    int optimum = byTable(instance);
    Prices prices = new Prices(instance);
    IntStream.range(0, instance.symbols)
        .filter(prices::open)
        .forEach(symbol -> prices.set(symbol, 1.5 * random.nextDouble()));
    int target = Math.max(0, optimum);
    Best best = new Best(instance, target);
    WordGraph graph = MatchGraph.build(instance, prices, target, meter);
    refine(new Refinement(instance, graph, prices, target, best, meter), 3);
    assertThat(best.word().map(word -> word.length).orElse(-1)).isEqualTo(optimum);
    best.word().ifPresent(word -> assertCommon(instance, word));
  }

  private static void refine(Refinement refinement, int divisions) {
    for (int left = divisions; !refinement.finished(); left--) {
      if (left > 0) {
        refine(refinement.divide(), left - 1);
      } else {
        refinement.step();
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void evolutionAloneFindsSmallOptima(@ForAll Random random) {
    Instance instance = instance(random, 30, 3 + random.nextInt(4), 3);
    Best best = new Best(instance);
    Evolution evolution = new Evolution(instance, best, meter);
    for (int chain = 0; chain < 40 && instance.symbols > 0; chain++) {
      evolution.breed(() -> new int[0]);
    }
    assertThat(best.word().map(word -> word.length).orElse(-1)).isEqualTo(byTable(instance));
    best.word().ifPresent(word -> assertCommon(instance, word));
  }

  @Property(tries = 40, seed = "6")
  void sweepsAloneFindSmallRepetitionFreeOptima(@ForAll Random random) {
    Instance instance =
        new Instance(random(random, 20, 10), random(random, 20, 10), Bounds.atMost(1));
    Best best = new Best(instance);
    Prices prices = new Prices(instance);
    WordGraph graph = MatchGraph.build(instance, prices, 0, meter);
    graph.prune(prices.weights, 0, new Best(instance));
    graph.mergeEqualNodes();
    for (int seed = 0; seed < 5; seed++) {
      int[] word = new Sweeps(graph, meter).word(new SplittableRandom(seed));
      assertCommon(instance, word);
      best.offer(word);
    }
    assertThat(best.word().orElseThrow()).hasSize(byTable(instance));
  }

  @Test
  void heaviestChainsOverSeveralBlocksGiveAPlainLcs() {
    Random random = new Random(4);
    int[] first = random(random, 2500, 2);
    int[] second = random(random, 2500, 2);
    Instance instance = new Instance(first, second, Bounds.none());
    int[] word = new HeaviestChains(instance, new Prices(instance).weights, meter).word();
    assertCommon(instance, word);
    assertThat(word).hasSize(Cases.optimum(first, second, Bounds.none(), Method.AUTO));
  }

  @Test
  void theFieldMultipliesPolynomialsModuloItsModulus() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20_000; trial++) {
      int left = random.nextInt(GaloisField.SIZE);
      int right = trial % 100 == 0 ? 0 : random.nextInt(GaloisField.SIZE);
      int product = 0;
      for (int bit = 15; bit >= 0; bit--) {
        product = (product << 1) ^ ((product >> 15) * 0x1100B) ^ (((right >> bit) & 1) * left);
      }
      assertThat(GaloisField.multiply(left, right)).isEqualTo(product);
    }
  }
}
