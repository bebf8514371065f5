package org.subseq.solver.bounded.internal.search.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;
import static org.subseq.solver.bounded.internal.Instances.assertCommon;
import static org.subseq.solver.bounded.internal.Instances.byTable;
import static org.subseq.solver.bounded.internal.Instances.instance;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.bounded.internal.search.relaxation.MatchGraph;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

class IncrementalRefinementTest {
  private final Meter meter = Meter.unlimited();

  @Property(tries = 400, seed = "2")
  void dividingAndSplittingAtAnyPricesKeepsAnOptimalSolution(@ForAll Random random) {
    BoundedInstance instance = instance(random, 40, 3 + random.nextInt(4), 3);
    int optimum = byTable(instance);
    LagrangianBound prices = new LagrangianBound(instance);
    IntStream.range(0, instance.symbols)
        .filter(prices::open)
        .forEach(symbol -> prices.set(symbol, 1.5 * random.nextDouble()));
    int target = Math.max(0, optimum);
    Incumbent<int[]> best = instance.newIncumbent(target);
    DecisionDiagram graph = MatchGraph.build(instance, prices, target, meter);
    refine(new IncrementalRefinement(instance, graph, prices, target, best, meter), 3);
    assertThat(best.solution().map(word -> word.length).orElse(-1)).isEqualTo(optimum);
    best.solution().ifPresent(word -> assertCommon(instance, word));
  }

  private static void refine(IncrementalRefinement refinement, int divisions) {
    for (int left = divisions; !refinement.finished(); left--) {
      if (left > 0) {
        refine(refinement.divide(), left - 1);
      } else {
        refinement.step();
      }
    }
  }
}
