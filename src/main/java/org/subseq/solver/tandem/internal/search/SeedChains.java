package org.subseq.solver.tandem.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Window;

/**
 * Finds places where letters recur at one distance more often than chance allows.
 *
 * <p>As in Benson's "Tandem repeats finder", longer distances use longer words; here they are
 * chosen from the composition, so that each length gives a fixed number of chance hits a letter. A
 * hit is grown into a run of equal letters. Runs at nearly the same distance are chained: each adds
 * its surprisal, less that of finding it among the places where it could have been.
 */
final class SeedChains {
  /**
   * A run of letters that equal those a distance before them.
   *
   * @param residual the surprisal of its letters that no candidate explains
   */
  record Seed(int start, int end, int distance, int residual) {}

  /** Examines a seed, and returns the position before which its distance needs no further seed. */
  interface Examiner {
    int examine(Seed seed);
  }

  /** Words of one length, and the distances for which they serve. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tier(int wordLength, int nearest, int farthest, char[] distances) {}

  /** Chance hits for a letter and tier. More means shorter words: more sensitive, and slower. */
  private static final double CHANCE_HITS = 0.15;

  /** Proteins are short, and their repeats old. */
  private static final double CHANCE_HITS_IN_PROTEINS = 2;

  /** A chain needs so many bits at distance 1. Each bit less doubles the probes of random DNA. */
  private static final double LEAST_BITS = 12;

  private static final double BITS_PER_DOUBLING = 1.2;
  private static final int LINK_COST = 3 * Bits.ONE;
  private static final int LONGEST_LINK = 255;
  private static final int MOST_DRIFT = 6;

  /** Only so many earlier occurrences of a word count, which bounds the work in a satellite. */
  private static final int OCCURRENCES = 4;

  private static final int LETTERS_BETWEEN_CHECKS = 4096;
  private static final int[] LOGS = new int[LONGEST_LINK + 2];

  static {
    Arrays.setAll(LOGS, value -> Bits.log(Math.max(1, value)));
  }

  private final Window window;
  private final Explained explained;
  private final Tier[] tiers;

  /** For each distance, the end of its last run, and the score of the chain that ends there. */
  private final int[] runEnds;

  private final int[] chains;
  private final int[] quietUntil;
  private final int[] needed;

  SeedChains(Window window, Explained explained, int maxPeriod, int leastScore) {
    this.window = window;
    this.explained = explained;
    tiers = tiers(window, maxPeriod);
    runEnds = new int[maxPeriod + MOST_DRIFT + 1];
    chains = new int[runEnds.length];
    quietUntil = new int[runEnds.length];
    needed = new int[runEnds.length];
    double least = Math.min(LEAST_BITS * Bits.ONE, leastScore - Bits.ONE);
    least -= window.composition().proteinLike() ? 3 * Bits.ONE : 0;
    for (int distance = 1; distance <= maxPeriod; distance++) {
      needed[distance] = (int) (least + BITS_PER_DOUBLING * Bits.log(distance));
    }
  }

  private static Tier[] tiers(Window window, int maxPeriod) {
    double collision = window.composition().cappedCollision();
    double hits = window.composition().proteinLike() ? CHANCE_HITS_IN_PROTEINS : CHANCE_HITS;
    List<Tier> tiers = new ArrayList<>();
    int nearest = 1;
    for (int length = 1; nearest <= maxPeriod; length++) {
      int farthest = (int) Math.min(maxPeriod, hits / StrictMath.pow(collision, length));
      if (farthest >= Math.min(maxPeriod, Math.max(8, 3 * nearest))) {
        char[] distances = WordDistances.of(window, window.from(), window.to(), length);
        tiers.add(new Tier(length, nearest, farthest, distances));
        nearest = farthest + 1;
      }
    }
    return tiers.toArray(Tier[]::new);
  }

  /** Hands over the seeds from left to right. */
  void scan(Examiner examiner, Meter meter) {
    int length = window.to() - window.from();
    for (int from = 0; from < length; from += LETTERS_BETWEEN_CHECKS) {
      scan(from, Math.min(length, from + LETTERS_BETWEEN_CHECKS), examiner);
      meter.spend(64L * LETTERS_BETWEEN_CHECKS);
    }
  }

  private void scan(int from, int to, Examiner examiner) {
    for (int index = from; index < to; index++) {
      for (Tier tier : tiers) {
        if (tier.distances[index] <= tier.farthest) {
          follow(tier, index, examiner);
        }
      }
    }
  }

  /** Visits the earlier occurrences of the word that ends at an index of the window. */
  private void follow(Tier tier, int index, Examiner examiner) {
    int position = window.from() + index;
    if (explained.covers(position) && explained.gain(position) > 0) {
      return;
    }
    int distance = tier.distances[index];
    for (int seen = 0; seen < OCCURRENCES && distance <= tier.farthest; seen++) {
      if (distance >= tier.nearest && position >= runEnds[distance]) {
        hit(position, distance, tier.wordLength, examiner);
      }
      distance += tier.distances[index - distance];
    }
  }

  private void hit(int position, int distance, int wordLength, Examiner examiner) {
    if (position < quietUntil[distance]) {
      return;
    }
    int residual = 0;
    int start = position + 1;
    while (start > window.from() + distance && window.same(start - 1, start - 1 - distance)) {
      residual += explained.residual(--start);
    }
    if (position + 1 - start < wordLength) {
      return;
    }
    int end = position + 1;
    while (end < window.to() && window.same(end, end - distance)) {
      residual += explained.residual(end++);
    }
    int chain = residual + bestLink(start, end, distance, residual);
    runEnds[distance] = end;
    chains[distance] = chain;
    if (chain >= needed[distance]) {
      int until = examiner.examine(new Seed(start, end, distance, residual));
      chains[distance] = 0;
      int drift = drift(distance) / 2;
      for (int near = distance - drift; near <= distance + drift; near++) {
        quietUntil[near] = Math.max(quietUntil[near], until);
      }
    }
  }

  /** Returns the most that an earlier chain adds to a run. */
  private int bestLink(int start, int end, int distance, int residual) {
    int best = 0;
    int drift = drift(distance);
    for (int near = distance - drift; near <= distance + drift; near++) {
      int gap = start - runEnds[near];
      if (gap <= LONGEST_LINK && runEnds[near] < end) {
        int shared = gap < 0 ? (int) ((long) residual * -gap / (end - start)) : 0;
        int places = LOGS[Math.max(0, gap) + 1] + LOGS[2 * Math.abs(near - distance) + 1];
        best = Math.max(best, chains[near] - shared - places - LINK_COST);
      }
    }
    return best;
  }

  /** Returns by how much gaps may change the distance from one run to the next. */
  private static int drift(int distance) {
    return distance < 4
        ? 0
        : Math.min(MOST_DRIFT, (29 - Integer.numberOfLeadingZeros(distance)) | 1);
  }
}
