package org.subseq.solver.msa.internal.consistency;

import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.Posteriors;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.Track;
import org.subseq.solver.msa.internal.TrackPosteriors;

/** The posteriors of all pairs of some tracks, in both directions. */
public final class PosteriorLibrary {
  /** Pairs that the third tracks make less likely are dropped, which saves time in later rounds. */
  private static final float NEGLIGIBLE = 0.005f;

  /** Makes the posteriors of one track with a later one. */
  private interface Maker {
    Posteriors make(int first, int second, Meter meter);
  }

  private final Posteriors[][] pairs;
  private long bytes;

  private PosteriorLibrary(int size, Maker maker, Meter meter) {
    pairs = new Posteriors[size][size];
    for (int row = 1; row < size; row++) {
      int second = row;
      double all = (double) size * (size - 1);
      try (Meter.Scope stage = meter.stage(row * (row - 1.0) / all, row * (row + 1.0) / all)) {
        List<Posteriors> made = meter.fork(row, (first, own) -> maker.make(first, second, own));
        for (int first = 0; first < row; first++) {
          Posteriors pair = made.get(first);
          long more = 16L * pair.start(pair.rows()) + 4L * (pair.rows() + pair.width());
          meter.reserve(more);
          bytes += more;
          pairs[first][second] = pair;
          pairs[second][first] = pair.transposed();
        }
      }
    }
  }

  /** Computes the posteriors, and leaves their memory reserved. */
  public static PosteriorLibrary of(List<Track> tracks, ResidueCodes codes, Meter meter) {
    return new PosteriorLibrary(
        tracks.size(),
        (first, second, own) ->
            TrackPosteriors.of(tracks.get(first), tracks.get(second), codes, own),
        meter);
  }

  public int size() {
    return pairs.length;
  }

  /** Returns the posteriors of two different tracks. */
  public Posteriors pair(int first, int second) {
    return pairs[first][second];
  }

  long bytes() {
    return bytes;
  }

  /** Returns the share of each pair's shorter track that its best alignment is expected to miss. */
  float[][] distances(Meter meter) {
    float[][] distances = new float[size()][size()];
    for (int first = 0; first < size(); first++) {
      for (int second = 0; second < first; second++) {
        Posteriors pair = pairs[first][second];
        int[] chain = pair.heaviestChain();
        double sum = 0;
        for (int row = 0; row < chain.length; row++) {
          sum += pair.probability(row, chain[row]);
        }
        distances[first][second] = (float) (1 - sum / Math.min(pair.rows(), pair.width()));
        distances[second][first] = distances[first][second];
        meter.spend(20L * pair.start(pair.rows()));
      }
    }
    return distances;
  }

  /**
   * Returns the library in which each pair has its mean probability by way of every third track.
   */
  PosteriorLibrary consistent(Meter meter) {
    return new PosteriorLibrary(size(), this::byThirds, meter);
  }

  /** Only pairs that have a probability already get a new one. */
  private Posteriors byThirds(int first, int second, Meter meter) {
    Posteriors direct = pairs[first][second];
    Posteriors.Builder result = new Posteriors.Builder(direct.rows(), direct.width());
    float[] sums = new float[direct.start(direct.rows())];
    float[] products = new float[direct.width()];
    for (int third = 0; third < size(); third++) {
      if (third != first && third != second) {
        meter.spend(addPaths(direct, pairs[first][third], pairs[third][second], products, sums));
      }
    }
    for (int row = 0; row < direct.rows(); row++) {
      for (int entry = direct.start(row); entry < direct.start(row + 1); entry++) {
        float mean = (2 * direct.probability(entry) + sums[entry]) / size();
        if (mean >= NEGLIGIBLE) {
          result.add(direct.column(entry), mean);
        }
      }
      result.endRow();
    }
    return result.build();
  }

  /** Adds the product of two matrices to the sums of a third's entries; returns the steps. */
  private static long addPaths(
      Posteriors direct, Posteriors there, Posteriors onward, float[] products, float[] sums) {
    long steps = 0;
    for (int row = 0; row < direct.rows(); row++) {
      int start = direct.start(row);
      int end = direct.start(row + 1);
      // Other columns gather stale sums, but are cleared like these before they are read.
      for (int entry = start; entry < end; entry++) {
        products[direct.column(entry)] = 0;
      }
      for (int step = there.start(row); start < end && step < there.start(row + 1); step++) {
        int middle = there.column(step);
        float factor = there.probability(step);
        int last = onward.start(middle + 1);
        for (int entry = onward.start(middle); entry < last; entry++) {
          products[onward.column(entry)] += factor * onward.probability(entry);
        }
        steps += 4 + last - onward.start(middle);
      }
      for (int entry = start; entry < end; entry++) {
        sums[entry] += products[direct.column(entry)];
      }
    }
    return steps;
  }
}
