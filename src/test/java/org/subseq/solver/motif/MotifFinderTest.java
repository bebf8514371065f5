package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Exhaustive;

class MotifFinderTest {
  @Property(tries = 500, seed = "1")
  void agreesWithTryingEveryPosition(@ForAll long seed) {
    Random random = new Random(seed);
    List<MotifPattern> patterns =
        Stream.generate(() -> MotifPattern.parse(PatternRules.randomText(random, 4, 6, true)))
            .limit(1 + random.nextInt(1 + random.nextInt(16)))
            .toList();
    int[] sequence = Exhaustive.random(random, random.nextInt(60), 4);
    Arrays.setAll(
        sequence, at -> random.nextInt(30) > 0 ? sequence[at] : 300 * random.nextInt(2) - 1);
    assertAgrees(patterns, random.nextInt(3), sequence, random);
  }

  @Property(tries = 200, seed = "3")
  void plainMotifsAgreeForAnyNumberOfMismatches(@ForAll long seed) {
    Random random = new Random(seed);
    List<MotifPattern> motifs =
        Stream.generate(() -> MotifRules.randomMotif(random, 1 + random.nextInt(12), 3))
            .map(MotifPattern::of)
            .limit(1 + random.nextInt(8))
            .toList();
    assertAgrees(motifs, random.nextInt(6), Exhaustive.random(random, 80, 3), random);
  }

  @Property(tries = 30, seed = "2")
  void crossesWordsAndWindows(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sequence = Exhaustive.random(random, 4500, 4);
    int from = 2000 + random.nextInt(40);
    Motif cut = Motif.of(Arrays.copyOfRange(sequence, from, from + 62 + random.nextInt(5)));
    sequence[from + random.nextInt(200)] = 'A';
    String gap = "A-B-C-x(%d,%d)-D-D-A".formatted(50 + random.nextInt(9), 60 + random.nextInt(80));
    assertAgrees(
        List.of(MotifPattern.of(cut), MotifPattern.parse(gap)),
        random.nextInt(2),
        sequence,
        random);
  }

  private static void assertAgrees(
      List<MotifPattern> patterns, int mismatches, int[] sequence, Random random) {
    List<List<Long>> expected = new ArrayList<>();
    for (int start = 0; start < sequence.length; start++) {
      Map<Long, Integer> fewest = new TreeMap<>();
      for (int k = 0; k < patterns.size(); k++) {
        for (PatternVariant variant : patterns.get(k).variants()) {
          if (start == 0 || !variant.atStart()) {
            new Trial(variant, k, sequence, mismatches, fewest).from(0, start, 0);
          }
        }
      }
      long first = start;
      fewest.forEach((key, cost) -> expected.add(List.of(first, key >> 8, key & 255, (long) cost)));
    }
    List<List<Long>> found = new ArrayList<>();
    MotifFinder.FinderScan scan =
        new MotifFinder(patterns, mismatches)
            .scan(
                (k, m) -> found.add(List.of(m.start(), m.end(), (long) k, (long) m.mismatches())));
    for (int at = 0; at < sequence.length; ) {
      int count = 1 + random.nextInt(sequence.length - at);
      scan.read(Arrays.copyOfRange(sequence, at, sequence.length), count);
      at += count;
    }
    scan.end();
    assertThat(found).as("%s with %d", patterns, mismatches).isEqualTo(expected);
  }

  /** Tries every count of every element, and notes the fewest mismatches by end and pattern. */
  private static final class Trial {
    private final PatternVariant variant;
    private final int pattern;
    private final int[] sequence;
    private final int most;
    private final Map<Long, Integer> fewest;

    Trial(
        PatternVariant variant, int pattern, int[] sequence, int most, Map<Long, Integer> fewest) {
      this.variant = variant;
      this.pattern = pattern;
      this.sequence = sequence;
      this.most = most;
      this.fewest = fewest;
    }

    void from(int index, int at, int costBefore) {
      if (index == variant.elements().size()) {
        if (!variant.atEnd() || at == sequence.length) {
          fewest.merge((long) at << 8 | pattern, costBefore, Math::min);
        }
        return;
      }
      PatternElement element = variant.elements().get(index);
      for (int count = 0, cost = costBefore; count <= element.max() && cost <= most; count++) {
        if (count >= element.min()) {
          from(index + 1, at + count, cost);
        }
        if (at + count == sequence.length) {
          break;
        }
        cost += element.allows(sequence[at + count]) ? 0 : 1;
      }
    }
  }
}
