package org.subseq.solver.align;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;

/** Seeded sequences and scorings, and the textbook's table to hold long ones against. */
public final class RandomPairs {
  private static final long NONE = Long.MIN_VALUE / 2;

  private RandomPairs() {}

  /** Returns a scoring of any kind, at scales on both sides of each lane's limit. */
  public static Scoring scoring(Random random) {
    int scale = new int[] {1, 1, 1, 2, 3, 5, 600, 1500, 40_000}[random.nextInt(9)];
    int match = scale * (random.nextInt(12) - 1);
    int mismatch = match - 1 - scale * random.nextInt(12);
    int[][] any = new int[4][];
    Arrays.setAll(any, row -> random.ints(4, -6 * scale, 6 * scale).toArray());
    SubstitutionMatrix matrix =
        switch (random.nextInt(4)) {
          case 0 -> SubstitutionMatrix.identity(match, mismatch);
          case 1 -> SubstitutionMatrix.nucleotides(match, mismatch);
          case 2 -> SubstitutionMatrix.of("any", "ACGT".chars().toArray(), any);
          default -> Scoring.PROTEINS.matrix();
        };
    return Scoring.of(matrix, scale * random.nextInt(13), scale * random.nextInt(4));
  }

  /** Returns letters, of which one in fifty is N, U or a symbol that never matches. */
  public static int[] sequence(Random random, int length, String letters) {
    int[] rare = {'N', 'U', -1};
    return IntStream.range(0, length)
        .map(
            k ->
                random.nextInt(50) == 0
                    ? rare[random.nextInt(3)]
                    : letters.charAt(random.nextInt(letters.length())))
        .toArray();
  }

  /** Returns a sequence with some stretches replaced, a few of them long. */
  public static int[] mutated(Random random, int[] sequence, int edits) {
    int[] result = sequence;
    for (int edit = 0; edit < edits; edit++) {
      int size = random.nextInt(8) == 0 ? 1 + sequence.length / 6 : 4;
      int start = random.nextInt(result.length + 1);
      int end = Math.min(result.length, start + random.nextInt(size));
      result =
          joined(
              Arrays.copyOf(result, start),
              sequence(random, random.nextInt(size), "ACGT"),
              Arrays.copyOfRange(result, end, result.length));
    }
    return result;
  }

  public static int[] joined(int[]... parts) {
    return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
  }

  /** Returns the best score by Gotoh's recurrence. */
  public static long tableScore(int[] first, int[] second, Scoring scoring, AlignmentMode mode) {
    int open = scoring.gapOpen();
    int extend = scoring.gapExtend();
    long best = NONE;
    long[][] above = new long[3][second.length + 1];
    long[][] row = new long[3][second.length + 1];
    for (int i = 0; i <= first.length; i++) {
      for (int j = 0; j <= second.length; j++) {
        row[0][j] = isFree(mode, i, j) ? 0 : NONE;
        if (i > 0 && j > 0) {
          int pair = scoring.matrix().score(first[i - 1], second[j - 1]);
          row[0][j] = Math.max(row[0][j], best(above, j - 1) + pair);
        }
        row[1][j] =
            i == 0
                ? NONE
                : Math.max(Math.max(above[0][j], above[2][j]) - open, above[1][j] - extend);
        row[2][j] =
            j == 0
                ? NONE
                : Math.max(Math.max(row[0][j - 1], row[1][j - 1]) - open, row[2][j - 1] - extend);
        if (isFree(mode, first.length - i, second.length - j)) {
          best = Math.max(best, best(row, j));
        }
      }
      long[][] free = above;
      above = row;
      row = free;
    }
    return best;
  }

  /** Returns whether a mode leaves overhangs of these lengths free. */
  static boolean isFree(AlignmentMode mode, int ofFirst, int ofSecond) {
    return switch (mode) {
      case GLOBAL -> ofFirst == 0 && ofSecond == 0;
      case ENDS_FREE -> ofFirst == 0 || ofSecond == 0;
      case FIT -> ofFirst == 0;
      case LOCAL -> true;
    };
  }

  private static long best(long[][] row, int j) {
    return Math.max(row[0][j], Math.max(row[1][j], row[2][j]));
  }
}
