package org.subseq.solver.runlength.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.runlength.Expanded.runs;
import static org.subseq.solver.runlength.Expanded.string;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.Expanded;
import org.subseq.solver.runlength.Runs;

class MinimalIntervalsTest {
  /** Each group's intervals as the paper writes them: from 1, inclusive. */
  private static List<List<String>> groups(Runs sequence, Runs motif) {
    Meter meter = Meter.unlimited();
    MinimalIntervals intervals =
        MinimalIntervals.all(new RunIndex(string(sequence), meter), string(motif), meter);
    List<List<String>> groups = new ArrayList<>();
    for (int group = 0; group < intervals.groups(); group++) {
      long start = intervals.start(group) + 1;
      long end = intervals.end(group);
      groups.add(
          LongStream.range(0, intervals.size(group))
              .mapToObj(shift -> (start + shift) + ".." + (end + shift))
              .toList());
    }
    return groups;
  }

  private static boolean holds(int[] sequence, int from, int to, int[] motif) {
    return Exhaustive.isSubsequence(motif, Arrays.copyOfRange(sequence, from, to));
  }

  @Test
  void findsThePapersGroups() {
    assertThat(groups(runs("a5 b3 a4 b2 a1"), runs("a5")))
        .containsExactly(
            List.of("1..5"), List.of("2..9", "3..10", "4..11", "5..12"), List.of("9..15"));
    assertThat(groups(runs("a1 b3 a7 b3"), runs("a5")))
        .containsExactly(List.of("1..8"), List.of("5..9", "6..10", "7..11"));
  }

  @Property(tries = 500, seed = "1")
  void findsExactlyTheIntervalsOfTheDefinition(@ForAll Random random) {
    Runs runs = Expanded.random(random, random.nextInt(20), 2 + random.nextInt(2), 5);
    Runs motifRuns = Expanded.random(random, 1 + random.nextInt(4), 2, 5);
    int[] sequence = Expanded.symbols(runs);
    int[] motif = Expanded.symbols(motifRuns);
    List<String> minimal = new ArrayList<>();
    for (int from = 0; from < sequence.length; from++) {
      for (int to = from + 1; to <= sequence.length; to++) {
        if (holds(sequence, from, to, motif)
            && !holds(sequence, from + 1, to, motif)
            && !holds(sequence, from, to - 1, motif)) {
          minimal.add((from + 1) + ".." + to);
        }
      }
    }
    assertThat(groups(runs, motifRuns).stream().flatMap(List::stream))
        .containsExactlyElementsOf(minimal);
  }
}
