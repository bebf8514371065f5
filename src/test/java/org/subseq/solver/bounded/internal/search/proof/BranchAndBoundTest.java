package org.subseq.solver.bounded.internal.search.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.bounded.internal.Instances.assertCommon;
import static org.subseq.solver.bounded.internal.Instances.byTable;
import static org.subseq.solver.bounded.internal.Instances.instance;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.bounded.internal.search.relaxation.DecisionDiagram;
import org.subseq.solver.bounded.internal.search.relaxation.LagrangianBound;
import org.subseq.solver.bounded.internal.search.relaxation.MatchGraph;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

class BranchAndBoundTest {
  @Property(tries = 200, seed = "1")
  void branchesSideBySideProveTheOptimumAndGiveTheirMemoryBack(@ForAll Random random) {
    Meter meter = Meter.unlimited();
    BoundedInstance instance = instance(random, 60, 5 + random.nextInt(3), 3);
    int optimum = byTable(instance);
    Incumbent<int[]> best = instance.newIncumbent(0);
    LagrangianBound prices = new LagrangianBound(instance);
    long memory = meter.memoryLeft();
    DecisionDiagram graph = MatchGraph.build(instance, prices, 0, meter);
    BranchAndBound proof =
        new BranchAndBound(
            new IncrementalRefinement(instance, graph, prices, 0, best, meter), 0, best, 10);
    while (!proof.finished()) {
      proof.advance(4, random.nextInt(1, 20_000), meter);
      assertThat(best.upperBound()).isGreaterThanOrEqualTo(optimum);
    }
    assertThat(best.proved()).isTrue();
    assertThat(best.length()).isEqualTo(optimum);
    best.solution().ifPresent(word -> assertCommon(instance, word));
    assertThat(meter.memoryLeft()).isEqualTo(memory);
  }
}
