package org.subseq.solver.bounded.internal.search.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;

/**
 * Looks for long solutions with a population of chains. {@link SimulatedAnnealing} perfects a
 * chain's details but seldom changes its route through the table, so new routes come from outside
 * and good stretches of different routes are spliced.
 */
public final class MemeticAlgorithm {
  private static final int POPULATION = 24;
  private static final double IMMIGRANT_SHARE = 0.2;
  private static final int MOVES_PER_SYMBOL = 40;
  private static final int STEPS_PER_MOVE = 1500;

  /** A newcomer that shares this much with a member competes with it, not with the weakest. */
  private static final double KINSHIP = 0.4;

  /** After so many chains without a new best, the population starts afresh. */
  private static final int PATIENCE = 300;

  private final BoundedInstance instance;
  private final Incumbent<int[]> best;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Meter meter;
  private final SimulatedAnnealing annealing;
  private final List<NoncrossingMatching> population = new ArrayList<>();
  private int topValue;
  private int barren;

  public MemeticAlgorithm(BoundedInstance instance, Incumbent<int[]> best, Meter meter) {
    this.instance = instance;
    this.best = best;
    this.meter = meter;
    meter.reserveArray((POPULATION + 4L) * instance.first.length, Integer.BYTES);
    annealing = new SimulatedAnnealing(instance, best, random, meter);
  }

  /** Returns about what one chain costs. */
  public static long steps(Incumbent<int[]> best) {
    return (long) STEPS_PER_MOVE * MOVES_PER_SYMBOL * (best.target() + 1);
  }

  /** Tries so many more chains; the source gives common subsequences to start from. */
  public void breed(int count, Supplier<int[]> source) {
    improve(
        Stream.generate(() -> population.size() < POPULATION ? immigrant(source) : child(source))
            .limit(count)
            .toList());
  }

  /** Tries common subsequences that are already good. */
  public void adopt(List<int[]> words) {
    improve(words.stream().map(word -> NoncrossingMatching.place(instance, word)).toList());
  }

  private void improve(List<int[]> starts) {
    long moves = (long) MOVES_PER_SYMBOL * best.target();
    if (starts.size() == 1) {
      receive(annealing.improve(starts.get(0), moves));
      return;
    }
    long[] seeds = random.longs(starts.size()).toArray();
    best.fork(
            starts.size(),
            (k, own, part) -> annealing.apart(own, seeds[k], part).improve(starts.get(k), moves),
            meter)
        .forEach(this::receive);
  }

  private void receive(NoncrossingMatching chain) {
    admit(chain);
    barren = chain.value > topValue ? 0 : barren + 1;
    topValue = Math.max(topValue, chain.value);

    if (barren > PATIENCE) {
      population.clear();
      topValue = 0;
    }
  }

  private int[] immigrant(Supplier<int[]> source) {
    return NoncrossingMatching.place(instance, source.get());
  }

  private int[] child(Supplier<int[]> source) {
    int[] inner = random.nextDouble() < IMMIGRANT_SHARE ? immigrant(source) : anyMember();
    // Cuts beyond the ends exchange a prefix or a suffix.
    int rows = inner.length;
    int one = random.nextInt(-rows / 4, rows + rows / 4);
    int other = random.nextInt(rows);
    return NoncrossingMatching.splice(
        anyMember(), inner, Math.min(one, other), Math.max(one, other));
  }

  private int[] anyMember() {
    return population.get(random.nextInt(population.size())).partners;
  }

  private void admit(NoncrossingMatching chain) {
    if (population.size() < POPULATION) {
      population.add(chain);
      return;
    }
    NoncrossingMatching rival =
        Collections.max(population, Comparator.comparingDouble(chain::overlap));
    if (chain.overlap(rival) < KINSHIP) {
      rival = Collections.min(population, Comparator.comparingInt(member -> member.value));
    }
    if (chain.value >= rival.value) {
      population.set(population.indexOf(rival), chain);
    }
  }
}
