package org.subseq.solver.bounded.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.Exhaustive.random;
import static org.subseq.solver.bounded.internal.Instances.byTable;
import static org.subseq.solver.bounded.internal.Instances.instance;
import static org.subseq.solver.bounded.internal.Instances.optimum;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.bounded.internal.algebraic.MultilinearDetection;
import org.subseq.solver.bounded.internal.enumerate.OccurrenceEnumeration;
import org.subseq.solver.bounded.internal.search.PrimalDualSearch;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

class AnytimeMethodTest {
  private final Meter meter = Meter.unlimited();

  @Property(tries = 600, seed = "1")
  void theMethodsAgreeWithoutAFirstSolution(@ForAll Random random) {
    BoundedInstance instance = instance(random, 16, 2 + random.nextInt(5), 2);
    List<Function<Incumbent<int[]>, AnytimeMethod>> methods =
        List.of(
            best -> new OccurrenceEnumeration(instance, best, meter),
            best -> new MultilinearDetection(instance, best, meter),
            best -> new PrimalDualSearch(instance, best, meter));
    int expected = byTable(instance);
    methods.forEach(method -> assertThat(optimum(instance, method)).isEqualTo(expected));
  }
}
