package org.subseq.solver.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.subseq.solver.Budget;
import org.subseq.solver.Exhaustive;
import org.subseq.solver.Status;
import org.subseq.solver.family.Families;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.LetterRuns;

/** Long sequences, with no time or little memory. */
class RepeatLimitsTest {
  private static final Duration DAY = Duration.ofDays(1);

  private static int[] joined(Stream<int[]> parts) {
    return parts.flatMapToInt(IntStream::of).toArray();
  }

  @Example
  void anExactDuplicationIsProvedAtOnce() {
    int[] unit = Exhaustive.random(new Random(1), 70_000, 4);
    int[] twice = joined(Stream.of(unit, unit));
    Decomposition found = Repeats.solve(twice, Repeats.Method.AUTO, Budget.of(Duration.ZERO));
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(found.blocks()).singleElement().matches(block -> block.unitLength() == 70_000);
  }

  @Property(tries = 8, seed = "2")
  void divergedLongCopiesAreFoundWithoutTime(@ForAll long seed) {
    Random random = new Random(seed);
    int copies = 2 + random.nextInt(4);
    int letters = random.nextBoolean() ? 4 : 20;
    int[] array =
        joined(
            Families.related(
                random, Exhaustive.random(random, 25_000, letters), copies, 250, letters)
                .stream());
    int[] sequence =
        joined(
            Stream.of(
                Exhaustive.random(random, random.nextInt(3_000), letters),
                array,
                Exhaustive.random(random, random.nextInt(3_000), letters)));
    Decomposition found = Repeats.solve(sequence, Repeats.Method.AUTO, Budget.of(Duration.ZERO));
    assertThat((double) Definitions.verified(found, sequence).length)
        .isGreaterThan(0.95 * array.length);
  }

  @Property(tries = 20, seed = "5")
  void rareSymbolsGetTheirBlocksWithoutTime(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sequence = Exhaustive.random(random, 6_000, 4);
    if (random.nextBoolean()) {
      System.arraycopy(sequence, 0, sequence, 3_000, 3_000);
    }
    sequence[random.nextInt(400)] = -1;
    for (int rare = 1; rare <= 5; rare++) {
      int at = 1_000 * rare + random.nextInt(500);
      sequence[at] = 1_000 + rare;
      sequence[at + 1 + random.nextInt(60)] = 1_000 + rare;
    }
    Decomposition found =
        Repeats.solveWithAllSymbols(
            sequence, String::valueOf, Repeats.Method.AUTO, Budget.of(Duration.ZERO));
    int[] word = Definitions.verified(found, sequence);
    assertThat(IntStream.of(word).distinct().count()).isEqualTo(4 + 5);
    assertThat(word.length).isGreaterThan(2_700);
  }

  @Property(tries = 300, seed = "3")
  void theLeanPassHasTheLengthOfTheTableInNoMoreRuns(@ForAll long seed) {
    int[] sequence = Definitions.mixed(seed, 60);
    Decomposition byTable = LetterRepeats.solve(sequence, Budget.unlimited());
    Decomposition lean =
        new Decomposition(new LetterRuns(sequence, true, Meter.unlimited()).blocks("linear"));
    Definitions.verified(lean, sequence);
    assertThat(lean.solution().length()).isEqualTo(byTable.solution().length());
    assertThat(lean.blocks()).hasSizeLessThanOrEqualTo(byTable.blocks().size());
  }

  @Example
  void letterRepeatsNeedLittleMemory() {
    int[] sequence = Exhaustive.random(new Random(4), 500_000, 4);
    Decomposition found = LetterRepeats.solve(sequence, Budget.of(DAY, 6L * sequence.length));
    assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(Arrays.stream(found.solution().positions().get(0).select(sequence)).count())
        .isEqualTo(LetterRepeats.length(sequence, Budget.of(DAY, 1_000)).length().orElseThrow());
  }
}
