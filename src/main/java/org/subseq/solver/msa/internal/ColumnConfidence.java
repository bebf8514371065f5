package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.Posteriors;

/**
 * For each column, the mean probability that two of its residues correspond, when only their two
 * sequences are compared.
 */
public final class ColumnConfidence {
  /** A sample ends at so many pairs or steps, which trade time against its noise. */
  private static final int MOST_PAIRS = 200;

  private static final long MOST_STEPS = 500_000_000;

  private final ColumnLayout layout;
  private final double[] sums;
  private final int[] pairs;

  /** Starts without any pair. */
  public ColumnConfidence(ColumnLayout layout) {
    this.layout = layout;
    sums = new double[layout.width()];
    pairs = new int[layout.width()];
  }

  public static ColumnConfidence ofAllPairs(
      ColumnLayout layout, BiFunction<Integer, Integer, Posteriors> posteriors) {
    ColumnConfidence confidence = new ColumnConfidence(layout);
    for (int second = 1; second < layout.columns().length; second++) {
      for (int first = 0; first < second; first++) {
        confidence.add(first, second, posteriors.apply(first, second));
      }
    }
    return confidence;
  }

  /** Takes the neighbours in a random ring of the members. */
  public static ColumnConfidence ofSample(
      ColumnLayout layout, List<AnchoredSequence> members, ResidueCodes codes, Meter meter) {
    List<Integer> ring = new ArrayList<>(IntStream.range(0, members.size()).boxed().toList());
    Collections.shuffle(ring, new Random(1));
    ColumnConfidence confidence = new ColumnConfidence(layout);
    int wanted = Math.min(MOST_PAIRS, ring.size() > 2 ? ring.size() : ring.size() - 1);
    long end = meter.spent() + MOST_STEPS;
    for (int k = 0; k < wanted && meter.spent() < end; k++) {
      int first = ring.get(k);
      int second = ring.get((k + 1) % ring.size());
      Track one = Track.of(members.get(first), codes);
      confidence.add(
          first,
          second,
          TrackPosteriors.of(one, Track.of(members.get(second), codes), codes, meter));
    }
    return confidence;
  }

  private void add(int first, int second, Posteriors posteriors) {
    int[] partners = layout.positions(second);
    int[] columns = layout.columns()[first];
    for (int position = 0; position < columns.length; position++) {
      int column = columns[position];
      if (partners[column] >= 0) {
        sums[column] += posteriors.probability(position, partners[column]);
        pairs[column]++;
      }
    }
  }

  /** Returns each column's mean, which is NaN where no pair was seen. */
  public double[] means() {
    double[] means = new double[sums.length];
    Arrays.setAll(means, column -> sums[column] / pairs[column]);
    return means;
  }
}
