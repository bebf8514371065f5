package org.subseq.solver.repeats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;

/**
 * Chooses among equally long decompositions: the least total length of the units, which favours
 * many copies of a short unit, and then the fewest skipped symbols within blocks.
 *
 * <p>It is a shortest path from the text's end to its start, over the squares and cubes that lose
 * nothing against the decomposition table's scores. Their units are the decomposition table's own,
 * those that stand unbroken nearby, and those of the block to the right, which then merely gains
 * copies.
 */
public final class TieRule {
  /** Unbroken units up to this length are tried even if their other copies are scattered. */
  private static final int LONGEST_SHORT_UNIT = 12;

  private static final int COPIES_AS_SOURCE = 3;
  private static final int MOST_LINKS = 16;
  private static final int LONGEST_SCAN = 32;

  /** Longer units are not compared with their neighbours' until the path is chosen. */
  private static final int LONGEST_COMPARED_UNIT = 256;

  /**
   * After so many steps only the decomposition table's own blocks are tried, which bounds the
   * overtime.
   */
  private static final long MOST_STEPS = 300_000_000;

  private static final long COST_PER_UNIT_SYMBOL = 1L << 32;
  private static final int BYTES_PER_SYMBOL = 32;
  private static final int[] UNSPELLED = new int[0];

  /** A square or cube, and the best way on from its end. */
  private static final class Link {
    final int start;
    final int end;
    final int[] unit;
    final int copies;
    final long cost;
    final @Nullable Link next;

    Link(int start, int end, int[] unit, int copies, long cost, @Nullable Link next) {
      this.start = start;
      this.end = end;
      this.unit = unit;
      this.copies = copies;
      this.cost = cost;
      this.next = next;
    }
  }

  private final DecompositionTable optima;
  private final int[] codes;
  private final int[] scores;
  private final int[] previousEqual;
  private final boolean lettersOnly;
  private final Meter meter;
  private final long lastStep;

  /** The best link of each unit, at the positions that are reached but not yet left. */
  private final Map<Integer, List<Link>> waiting = new HashMap<>();

  private TieRule(DecompositionTable optima, boolean lettersOnly, Meter meter) {
    this.optima = optima;
    this.codes = optima.text.codes;
    this.scores = optima.scores;
    this.lettersOnly = lettersOnly;
    this.meter = meter;
    lastStep = meter.spent() + MOST_STEPS;
    previousEqual = meter.ints(codes.length);
    int[] last = new int[optima.text.alphabet.size()];
    Arrays.fill(last, -1);
    for (int at = 0; at < codes.length; at++) {
      previousEqual[at] = last[codes[at]];
      last[codes[at]] = at;
    }
  }

  /**
   * Returns the preferred decomposition that is as long as the decomposition table's, even in
   * overtime.
   */
  public static BlockList choose(DecompositionTable optima, boolean lettersOnly, Meter meter) {
    try (Meter.Scope scope = meter.scope();
        Meter.Scope overtime = meter.overtime()) {
      meter.reserve((long) BYTES_PER_SYMBOL * optima.text.length);
      optima.settle(0, optima.text.length);
      BlockList blocks = new BlockList(optima.text);
      Link link = new TieRule(optima, lettersOnly, meter).firstLink();
      for (; link.next != null; link = link.next) {
        blocks.add(link.unit.length == 0 ? optima.unit(link.end) : link.unit, link.copies);
      }
      return blocks;
    }
  }

  private Link firstLink() {
    arrive(codes.length, new Link(codes.length, codes.length, UNSPELLED, 0, 0, null));
    for (int end = codes.length; end > 0; end--) {
      List<Link> links = waiting.remove(end);
      if (links != null) {
        leave(end, links);
      }
    }
    return cheapest(waiting.getOrDefault(0, List.of()));
  }

  private void leave(int end, List<Link> links) {
    Link cheapest = cheapest(links);
    boolean searching = meter.spent() < lastStep;
    for (Link link : links) {
      // Sharing a unit saves no more than its length.
      if (link.cost - cheapest.cost > link.unit.length * COST_PER_UNIT_SYMBOL) {
        continue;
      }
      if (scores[end - 1] == scores[end]) {
        arrive(end - 1, link);
      }
      if (link.unit.length > 0 && (searching || link.unit.length <= LONGEST_SHORT_UNIT)) {
        tryUnit(link.unit, 0, link.unit.length, end, link, link.cost + link.start - end);
      }
    }
    followChain(end, cheapest);
    if (lettersOnly) {
      tryUnbroken(end - 1, end, end, cheapest);
    } else if (searching) {
      tryNearbyUnits(end, cheapest);
    }
    meter.spend(50L * links.size());
  }

  private void followChain(int end, Link next) {
    int start = optima.start(end);
    int gain = optima.gain(end);
    if (gain == 0 || scores[start] + gain != scores[end]) {
      return;
    }
    int unitLength = optima.unitLength(end);
    int[] unit = UNSPELLED;
    if (unitLength <= LONGEST_COMPARED_UNIT && meter.spent() < lastStep) {
      unit = optima.unit(end);
      unitLength = BlockList.rootLength(unit, 0, unit.length);
      unit = unitLength == unit.length ? unit : Arrays.copyOf(unit, unitLength);
    }
    long cost = next.cost + unitLength * COST_PER_UNIT_SYMBOL + (end - start - gain);
    arrive(start, new Link(start, end, unit, gain / unitLength, cost, next));
  }

  private void tryNearbyUnits(int end, Link next) {
    int sources = 0;
    int sourceEnd = end;
    for (; sourceEnd > Math.max(0, end - LONGEST_COMPARED_UNIT - 1); sourceEnd--) {
      if (codes[sourceEnd - 1] != codes[end - 1]) {
        continue;
      }
      if (sources++ < COPIES_AS_SOURCE) {
        for (int length = Math.min(LONGEST_SHORT_UNIT, sourceEnd); length > 0; length--) {
          tryUnbroken(sourceEnd - length, sourceEnd, end, next);
        }
      }
      int period = end - sourceEnd;
      if (period > LONGEST_SHORT_UNIT
          && period <= sourceEnd
          && Arrays.equals(codes, sourceEnd - period, sourceEnd, codes, sourceEnd, end)) {
        tryUnbroken(sourceEnd, end, end, next);
        break;
      }
    }
    meter.spend(2L * (end - sourceEnd));
  }

  private void tryUnbroken(int from, int to, int end, Link next) {
    if (BlockList.rootLength(codes, from, to) == to - from) {
      tryUnit(codes, from, to, end, next, next.cost + (to - from) * COST_PER_UNIT_SYMBOL);
    }
  }

  /** Links two and three copies of a part of an array, if they end here and lose nothing. */
  private void tryUnit(int[] source, int from, int to, int end, Link next, long cost) {
    if (source[to - 1] != codes[end - 1]) {
      return;
    }
    int length = to - from;
    int lowestScore = scores[end] - 3 * length;
    int start = end - 1;
    int matched = 1;
    for (int left = length - 1; matched < 3 * length; ) {
      left = left == 0 ? length : left;
      start = previous(source[from + --left], start);
      if (start < 0 || scores[start] < lowestScore) {
        break;
      }
      if (++matched > length && left == 0 && scores[start] + matched == scores[end]) {
        int[] unit = Arrays.copyOfRange(source, from, to);
        int skipped = end - start - matched;
        arrive(start, new Link(start, end, unit, matched / length, cost + skipped, next));
      }
    }
    meter.spend(20 + 10L * matched);
  }

  /** Returns a code's last position before another, or -1. */
  private int previous(int code, int position) {
    if (codes[position] == code) {
      return previousEqual[position];
    }
    for (int at = position - 1; at >= Math.max(0, position - LONGEST_SCAN); at--) {
      if (codes[at] == code) {
        return at;
      }
    }
    int before = optima.text.occurrences.countBefore(code, position);
    return before == 0 ? -1 : optima.text.occurrences.position(code, before - 1);
  }

  /** Keeps the cheapest link of each unit, for the few cheapest units. */
  private void arrive(int position, Link link) {
    List<Link> links = waiting.computeIfAbsent(position, key -> new ArrayList<>());
    int dearest = 0;
    for (int i = 0; i < links.size(); i++) {
      if (Arrays.equals(links.get(i).unit, link.unit)) {
        links.set(i, link.cost < links.get(i).cost ? link : links.get(i));
        return;
      }
      dearest = links.get(i).cost > links.get(dearest).cost ? i : dearest;
    }
    if (links.size() < MOST_LINKS) {
      links.add(link);
    } else if (link.cost < links.get(dearest).cost) {
      links.set(dearest, link);
    }
  }

  private static Link cheapest(List<Link> links) {
    Link cheapest = links.get(0);
    for (Link link : links) {
      cheapest = link.cost < cheapest.cost ? link : cheapest;
    }
    return cheapest;
  }
}
