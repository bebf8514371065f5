package org.subseq.solver.bounded.internal.search.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;
import static org.subseq.solver.bounded.internal.Instances.assertCommon;
import static org.subseq.solver.bounded.internal.Instances.byTable;
import static org.subseq.solver.bounded.internal.Instances.instance;

import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.bounded.internal.search.relaxation.MatchGraph;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

class HeuristicsTest {
  private final Meter meter = Meter.unlimited();

  @Property(tries = 40, seed = "3")
  void evolutionAloneFindsSmallOptima(@ForAll Random random) {
    BoundedInstance instance = instance(random, 30, 3 + random.nextInt(4), 3);
    Incumbent<int[]> best = instance.newIncumbent();
    MemeticAlgorithm evolution = new MemeticAlgorithm(instance, best, meter);
    for (int chain = 0; chain < 40 && instance.symbols > 0; chain++) {
      evolution.breed(1, () -> new int[0]);
    }
    assertThat(best.solution().map(word -> word.length).orElse(-1)).isEqualTo(byTable(instance));
    best.solution().ifPresent(word -> assertCommon(instance, word));
  }

  @Property(tries = 40, seed = "6")
  void sweepsAloneFindSmallRepetitionFreeOptima(@ForAll Random random) {
    BoundedInstance instance =
        new BoundedInstance(random(random, 20, 10), random(random, 20, 10), Bounds.atMost(1));
    Incumbent<int[]> best = instance.newIncumbent();
    LagrangianBound prices = new LagrangianBound(instance);
    DecisionDiagram graph = MatchGraph.build(instance, prices, 0, meter);
    graph.prune(prices.weights, 0, instance.newIncumbent());
    graph.mergeEqualNodes();
    for (int seed = 0; seed < 5; seed++) {
      int[] word = new ForwardBackwardHeuristic(graph, meter).word(new SplittableRandom(seed));
      assertCommon(instance, word);
      best.offer(word);
    }
    assertThat(best.solution().orElseThrow()).hasSize(byTable(instance));
  }
}
