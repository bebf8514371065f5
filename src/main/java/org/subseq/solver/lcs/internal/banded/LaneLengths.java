package org.subseq.solver.lcs.internal.banded;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;

/**
 * The LCS lengths of one short sequence with many, in batches of {@link LaneRows}. A batch has one
 * band, which is guessed from a few of its pairs; a pair whose length the band cannot prove is left
 * to the caller.
 */
public final class LaneLengths {
  /** In place of a length that is not proved. */
  public static final int OPEN = -1;

  /** Beyond this length a pair's own band gains more than the lanes do. */
  public static final int LONGEST = 4096;

  private static final int LARGEST_ALPHABET = 64;
  private static final int FEWEST_LANES = 12;
  private static final int MOST_LANES = 256;

  /** A narrower table is not worth the samples for a band. */
  private static final int FEWEST_WORDS_FOR_BAND = 8;

  private static final int SAMPLES = 2;

  /** The band allows for so many times the share that the worst sample leaves out. */
  private static final double MARGIN = 1.2;

  private final int[] first;
  private final List<int[]> seconds;
  private final DenseAlphabet alphabet;
  private final ToIntFunction<int[]> alone;
  private final Meter meter;
  private final int[] lengths;

  private LaneLengths(int[] first, List<int[]> seconds, ToIntFunction<int[]> alone, Meter meter) {
    this.first = first;
    this.seconds = seconds;
    this.alone = alone;
    this.meter = meter;
    alphabet = DenseAlphabet.of(first.length > LONGEST ? new int[0] : first);
    lengths = new int[seconds.size()];
    Arrays.fill(lengths, OPEN);
  }

  /**
   * Returns each pair's length, or {@link #OPEN}.
   *
   * @param alone gives the length with one second sequence, or less at a limit
   */
  public static int[] of(
      int[] first, List<int[]> seconds, ToIntFunction<int[]> alone, Meter meter) {
    LaneLengths lanes = new LaneLengths(first, seconds, alone, meter);
    if (first.length <= LONGEST && lanes.alphabet.size() <= LARGEST_ALPHABET) {
      meter.attempt(lanes::inBatches);
    }
    return lanes.lengths;
  }

  private void inBatches() {
    List<Integer> order =
        IntStream.range(0, seconds.size())
            .filter(k -> seconds.get(k).length <= LONGEST)
            .boxed()
            .sorted(Comparator.comparingInt(k -> -seconds.get(k).length))
            .toList();
    int[] codes = alphabet.encode(first);
    for (int from = 0, to = 0; from < order.size(); from = to) {
      int widest = words(order.get(from));
      while (to < Math.min(order.size(), from + MOST_LANES) && 2 * words(order.get(to)) > widest) {
        to++;
      }
      if (to - from >= FEWEST_LANES) {
        try (Meter.Scope scope = meter.scope()) {
          sweep(codes, order.subList(from, to));
        }
      }
    }
  }

  private int words(int k) {
    return Math.max(1, MatchMasks.wordsFor(seconds.get(k).length));
  }

  private void sweep(int[] codes, List<Integer> batch) {
    List<int[]> members = batch.stream().map(seconds::get).toList();
    double kept = words(batch.get(0)) < FEWEST_WORDS_FOR_BAND ? 0 : keptShare(members);
    // A path of some length strays no further from the diagonal than it leaves symbols out.
    int left = 0;
    int right = 0;
    for (int[] second : members) {
      int expected = (int) (kept * Math.min(first.length, second.length));
      left = Math.max(left, first.length - expected);
      right = Math.max(right, second.length - expected);
    }
    LaneRows rows = new LaneRows(alphabet, members, meter);
    rows.sweep(codes, left, right);
    for (int k = 0; k < members.size(); k++) {
      int length = rows.length(k);
      if (length >= first.length - left && length >= members.get(k).length - right) {
        lengths[batch.get(k)] = length;
      }
    }
  }

  /** Returns a share of the shorter sequence that most of the pairs have in common. */
  private double keptShare(List<int[]> members) {
    double lost = 0;
    for (int sample = 1; sample <= SAMPLES; sample++) {
      int[] second = members.get(sample * members.size() / (SAMPLES + 1));
      int shorter = Math.max(1, Math.min(first.length, second.length));
      lost = Math.max(lost, 1 - (double) alone.applyAsInt(second) / shorter);
    }
    return Math.max(0, 1 - MARGIN * lost);
  }
}
