package org.subseq.solver.msa.internal.progressive;

import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.BitRows;
import org.subseq.solver.internal.MatchMasks;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.ResidueCodes;

/**
 * Distances from the bit-parallel LCS, as in Deorowicz, Debudaj-Grabysz and Gudyś, "FAMSA: fast and
 * accurate multiple sequence alignment of huge protein families". Bases and long sequences are
 * compared by a sketch: the hashes of a sample of their words, in order.
 *
 * <p>What counts is how much more of the shorter sequence is shared than by chance. So a fragment
 * is near to the members that contain it, and not to other fragments.
 */
final class LcsDistances {
  /** Trades the time of a distance, which grows with the square of this, against its noise. */
  private static final int SKETCH = 400;

  private static final int HASHES = 128;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Keeps a very short fragment, which fits anywhere, from being near to all. */
  private static final int DOUBT = 20;

  private final int[][] sketches;

  /** The chance that two symbols of the sketches are equal. */
  private final double chance;

  LcsDistances(List<AnchoredSequence> members, ResidueCodes codes) {
    double length = members.stream().mapToInt(AnchoredSequence::length).average().orElse(0);
    int sampling = (int) Math.max(1, length / SKETCH);
    // A word must be rare enough for the sample to be even.
    int bits = 7 + Integer.SIZE - Integer.numberOfLeadingZeros(sampling);
    int word = sampling < 3 && codes.chance() < 0.125 ? 1 : codes.wordLength(bits);
    chance = word == 1 ? codes.chance() : 1.0 / HASHES;
    sketches = new int[members.size()][];
    Arrays.setAll(
        sketches,
        member -> {
          int[] coded = Arrays.stream(members.get(member).residues()).map(codes::code).toArray();
          return word == 1 ? coded : sketch(coded, word, sampling);
        });
  }

  private static int[] sketch(int[] coded, int word, int sampling) {
    int[] kept = new int[coded.length];
    int count = 0;
    for (int start = 0; start + word <= coded.length; start++) {
      long hash = 0;
      for (int k = start; k < start + word; k++) {
        hash = (hash + coded[k] + 1) * MULTIPLIER;
      }
      hash = (hash ^ (hash >>> 29)) * MULTIPLIER;
      if ((int) (hash >>> 40) % sampling == 0) {
        kept[count++] = (int) (hash >>> 32) & (HASHES - 1);
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** The length by chance is that of the Bernoulli matching model. */
  private float distance(int common, int first, int second) {
    double shorter = Math.min(first, second);
    double longer = Math.max(first, second);
    double expected =
        chance * longer >= shorter
            ? shorter
            : (2 * Math.sqrt(chance * shorter * longer) - chance * (shorter + longer))
                / (1 - chance);
    return (float) (1 - (common - expected) / (shorter - expected + DOUBT));
  }

  /** Returns about how many steps one distance takes. */
  long steps() {
    long length = (long) Arrays.stream(sketches).mapToInt(one -> one.length).average().orElse(0);
    return 50 + length * (2 + MatchMasks.wordsFor(length));
  }

  /** Returns one member's distance from each of some others. */
  float[] from(int member, int[] others, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      MatchMasks masks = new MatchMasks(sketches[member], HASHES, meter);
      long[] row = new long[masks.words()];
      float[] distances = new float[others.length];
      for (int k = 0; k < others.length; k++) {
        int[] other = sketches[others[k]];
        Arrays.fill(row, BitRows.FLAT);
        BitRows.advance(row, 0, row.length, masks, other, 0, other.length);
        int common = 0;
        for (long word : row) {
          common += BitRows.rises(word);
        }
        distances[k] = distance(common, masks.columns(), other.length);
        meter.spend((long) other.length * row.length + 1);
      }
      return distances;
    }
  }
}
