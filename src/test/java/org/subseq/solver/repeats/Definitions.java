package org.subseq.solver.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.solver.Exhaustive;

/** The repeat problems as their definitions state them, and inputs that exercise them. */
public final class Definitions {
  private Definitions() {}

  static boolean isPower(int[] z, int from, int to, int copies) {
    int unit = (to - from) / copies;
    return unit * copies == to - from && Arrays.equals(z, from, to - unit, z, from + unit, to);
  }

  static boolean isBlocks(int[] z, int longestUnit) {
    boolean[] reached = new boolean[z.length + 1];
    reached[0] = true;
    for (int start = 0; start < z.length; start++) {
      for (int copies = 2; reached[start] && copies <= 3; copies++) {
        for (int unit = 1; unit <= longestUnit && start + unit * copies <= z.length; unit++) {
          reached[start + unit * copies] |= isPower(z, start, start + unit * copies, copies);
        }
      }
    }
    return reached[z.length];
  }

  static boolean holdsAll(int[] z, int[] sequence) {
    return Arrays.stream(z).distinct().count()
        == Arrays.stream(sequence).filter(symbol -> symbol >= 0).distinct().count();
  }

  /** Asserts that the blocks spell the solution in its normal form, and returns the solution. */
  static int[] verified(Decomposition found, int[] sequence) {
    int[] solution = Exhaustive.spelled(found.solution(), sequence);
    IntStream.Builder positions = IntStream.builder();
    int[] before = {};
    for (Block block : found.blocks()) {
      int[] unit = block.copy(0).select(sequence);
      assertThat(block.copies()).isGreaterThanOrEqualTo(2);
      assertThat(unit).hasSize((int) block.unitLength()).isNotEqualTo(before);
      assertThat(IntStream.rangeClosed(2, unit.length))
          .noneMatch(copies -> isPower(unit, 0, unit.length, copies));
      for (int copy = 0; copy < block.copies(); copy++) {
        assertThat(block.copy(copy).select(sequence)).isEqualTo(unit);
        Arrays.stream(block.copy(copy).toArray()).forEach(positions);
      }
      before = unit;
    }
    assertThat(positions.build().toArray())
        .isEqualTo(found.solution().positions().get(0).toArray());
    return solution;
  }

  static String describe(Decomposition found, int[] sequence) {
    return found.blocks().stream()
        .map(b -> "(" + Exhaustive.text(b.copy(0).select(sequence)) + ")^" + b.copies())
        .collect(Collectors.joining(" "));
  }

  /** Copies of a random unit, in which each symbol is changed, lost or doubled at some rate. */
  public static int[] satellite(
      Random random, int length, int period, int alphabetSize, double rate) {
    int[] unit = Exhaustive.random(random, period, alphabetSize);
    int[] sequence = new int[length];
    for (int at = 0, inUnit = 0; at < length; at++, inUnit++) {
      boolean mutated = random.nextDouble() < rate;
      inUnit += mutated ? period + random.nextInt(3) - 1 : 0;
      sequence[at] = mutated ? 'A' + random.nextInt(alphabetSize) : unit[inUnit % period];
    }
    return sequence;
  }

  /** Random or periodic symbols, now and then with some that match nothing. */
  static int[] mixed(long seed, int longest) {
    Random random = new Random(seed);
    int length = random.nextInt(longest / 2 + 1) + random.nextInt(longest / 2 + 1);
    length = random.nextBoolean() ? length : longest - random.nextInt(3);
    int alphabetSize = 1 + random.nextInt(2 + longest / 4);
    int[] sequence =
        random.nextBoolean()
            ? Exhaustive.random(random, length, alphabetSize)
            : satellite(random, length, 1 + random.nextInt(longest / 3), alphabetSize, 0.2);
    for (int i = 0; i < length && seed % 5 == 0; i += 1 + random.nextInt(8)) {
      sequence[i] = -1;
    }
    return sequence;
  }
}
