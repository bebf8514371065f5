package org.subseq.solver.motif.internal.search.chain;

import static org.subseq.solver.motif.internal.Spellings.NO_INTERVAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Corridor;
import org.subseq.solver.motif.internal.MotifPair;
import org.subseq.solver.motif.internal.Spellings;

/**
 * The LCS with several included substrings, as a chain of minimal intervals with a plain LCS
 * between them. It takes a motif in one step, so partial matches make no states: there is one
 * layer, a sweep of a {@link ThresholdRow}, for each set of motifs that are done.
 *
 * <p>A survey first finds what each interval of the first sequence allows if the other motifs are
 * ignored. That bounds the optimum, suggests the target, and leaves the layers few intervals to
 * try. A layer takes n·g steps for a target that is g below the plain LCS.
 */
public final class IntervalChain {
  /** Without an order, each motif doubles the layers. */
  private static final int MOST_UNORDERED = 6;

  private static final int LONGEST_MOTIF = 256;
  private static final int LARGEST_ALPHABET = 64;
  private static final int FIRST_SLACK = 12;

  /** Beyond either, the pair is left to passes that have a solution to show before they end. */
  private static final int MOST_LINKS = 1 << 19;

  private static final long MOST_STEPS = 2_000_000_000L;

  /** Trades the time lost on a pair that is easy against the time lost on one that is hard. */
  private static final double STEPS_PER_ROW = 4;

  private static final int BYTES_PER_OBJECT = 48;

  /** A minimal interval of the first sequence. */
  private static final class RowInterval {
    final Superstring text;
    final int start;
    final int end;

    /** By column, where the text ends at the earliest in the second sequence. */
    final int[] columnEnds;

    /** The longest solution through it, if that reaches the survey's target. */
    int bound;

    RowInterval(Superstring text, int start, int end, int[] columnEnds) {
      this.text = text;
      this.start = start;
      this.end = end;
      this.columnEnds = columnEnds;
    }
  }

  private final MotifPair pair;
  private final boolean ordered;
  private final int motifs;
  private final Corridor corridor;
  private final Meter meter;
  private final long started;
  private final ThresholdRow thresholds;

  /** By rising start. */
  private final List<RowInterval> intervals = new ArrayList<>();

  /** By the set of motifs that are done, the links from which that layer starts. */
  private final TreeMap<Long, List<ChainLink>> layers = new TreeMap<>();

  private int links;
  private boolean gaveUp;
  private long reserved;
  private int target;
  private int surveyedFor = Integer.MAX_VALUE;
  private @Nullable ChainLink found;

  private IntervalChain(
      MotifPair pair, PatternConstraints constraints, Corridor corridor, Meter meter) {
    this.pair = pair;
    this.corridor = corridor;
    this.meter = meter;
    started = meter.spent();
    ordered = constraints.ordered();
    motifs = constraints.included().size();
    thresholds = new ThresholdRow(pair, corridor, meter);
  }

  /** Returns about the fewest steps that a pair takes; infinity if the motifs do not suit. */
  public static double leastSteps(MotifPair pair, PatternConstraints constraints) {
    if (!suits(pair, constraints)) {
      return Double.POSITIVE_INFINITY;
    }
    int motifs = constraints.included().size();
    int sweeps = motifs * (constraints.ordered() ? 4 : 1 << motifs);
    return STEPS_PER_ROW * sweeps * pair.first.length;
  }

  /**
   * Proves the incumbent, or where that outgrows this method's limits lowers its upper bound. The
   * {@link #leastSteps} must be finite.
   */
  public static void attempt(
      MotifPair pair,
      PatternConstraints constraints,
      Corridor corridor,
      Incumbent<List<Positions>> best,
      Meter meter) {
    Optional<List<Superstring>> texts = Superstring.all(constraints, pair.alphabet);
    if (texts.isEmpty() || !meter.fits(2 * bytes(pair, texts.get().size()))) {
      return;
    }
    long left = meter.memoryLeft();
    IntervalChain chain = new IntervalChain(pair, constraints, corridor, meter);
    chain.findIntervals(texts.get(), constraints.unbroken());
    long tables = left - meter.memoryLeft();
    try {
      chain.run(best);
    } finally {
      // A scope would also release what the corridor has loaded, which outlives this.
      meter.release(tables + chain.reserved);
    }
  }

  private static boolean suits(MotifPair pair, PatternConstraints constraints) {
    return !constraints.included().isEmpty()
        && (constraints.ordered() || constraints.included().size() <= MOST_UNORDERED)
        && constraints.included().stream()
            .allMatch(motif -> motif.asMotif().isPresent() && motif.maxLength() <= LONGEST_MOTIF)
        && constraints.excluded().isEmpty()
        && constraints.includedSubsequences().isEmpty()
        && constraints.excludedSubsequences().isEmpty()
        && pair.alphabet.size() <= LARGEST_ALPHABET;
  }

  private static double bytes(MotifPair pair, int texts) {
    return (pair.second.length + 1.0) * Integer.BYTES * (pair.alphabet.size() + texts + 2)
        + (double) pair.first.length * BYTES_PER_OBJECT * texts;
  }

  private void findIntervals(List<Superstring> texts, boolean unbroken) {
    int[] rowEnds = meter.ints(pair.first.length);
    int letters = pair.alphabet.size();
    for (Superstring text : texts) {
      int[] columnEnds = meter.ints(pair.second.length + 1L);
      Spellings.findIntervals(pair.second, text.codes(), letters, unbroken, columnEnds, meter);
      for (int column = pair.second.length - 1; column >= 0; column--) {
        columnEnds[column] = columnEnds[columnEnds[column] == NO_INTERVAL ? column + 1 : column];
      }
      Spellings.findIntervals(pair.first, text.codes(), letters, unbroken, rowEnds, meter);
      for (int row = 0; row < rowEnds.length; row++) {
        if (rowEnds[row] != NO_INTERVAL) {
          intervals.add(new RowInterval(text, row, rowEnds[row], columnEnds));
        }
      }
    }
    meter.reserve((long) BYTES_PER_OBJECT * intervals.size());
    intervals.sort(Comparator.comparingInt(interval -> interval.start));
  }

  private void run(Incumbent<List<Positions>> best) {
    int plain = corridor.plainLength();
    int slack = FIRST_SLACK;
    int margin = 0;
    while (!best.proved() && !isTooMuch()) {
      survey(Math.max(best.target(), Math.min(best.upperBound(), plain - slack)));
      int weakest = plain;
      long costs = 0;
      for (int motif = 0; motif < motifs; motif++) {
        int alone = boundOf(1L << motif);
        weakest = Math.min(weakest, alone);
        costs += plain - alone;
      }
      best.limitTo(weakest);
      if (weakest < surveyedFor) {
        slack = 3 * (plain - weakest);
        continue;
      }
      // Motifs that lie apart cost what each does alone, and only those that compete cost more.
      int aim = (int) Math.max(best.target(), Math.min(best.upperBound(), plain - costs) - margin);
      survey(aim);
      sweepLayers(aim);
      boolean complete = !isTooMuch();
      if (found != null) {
        best.offer(found.complete(pair, meter));
      }
      if (complete) {
        best.limitTo(aim - 1);
      }
      margin = 2 * margin + 4;
    }
  }

  private boolean isTooMuch() {
    gaveUp |=
        links > MOST_LINKS
            || meter.spent() - started > MOST_STEPS
            || !meter.fits((double) BYTES_PER_OBJECT * corridor.plainLength());
    return gaveUp;
  }

  /** Finds the intervals' bounds, unless they are known down to that target. */
  private void survey(int lowest) {
    if (lowest >= surveyedFor) {
      return;
    }
    surveyedFor = lowest;
    corridor.open(lowest);
    thresholds.clear();
    thresholds.startAt(0, 0, 0);
    for (RowInterval interval : intervals) {
      thresholds.advanceTo(interval.start, lowest);
      int bound = Incumbent.NONE;
      for (int length = thresholds.longest(), tried = NO_INTERVAL;
          length >= thresholds.shortest();
          length--) {
        int end = interval.columnEnds[thresholds.column(length)];
        if (end != tried) {
          tried = end;
          bound = Math.max(bound, length + corridor.suffixLength(interval.end, end));
        }
      }
      interval.bound = bound < 0 ? Incumbent.NONE : bound + interval.text.codes().length;
      meter.spend(4L * (thresholds.longest() - thresholds.shortest() + 2));
    }
  }

  /** Returns a length that no solution with a motif exceeds. */
  private int boundOf(long motif) {
    int bound = surveyedFor - 1;
    for (RowInterval interval : intervals) {
      bound = interval.text.holds(motif) ? Math.max(bound, interval.bound) : bound;
    }
    return bound;
  }

  /** Finds the longest chain that reaches a target, unless that is too much work. */
  private void sweepLayers(int aim) {
    target = aim;
    links = 0;
    meter.release(reserved);
    reserved = 0;
    List<RowInterval> open = intervals.stream().filter(each -> each.bound >= aim).toList();
    layers.put(0L, new ArrayList<>(List.of(ChainLink.ROOT)));
    // A set's number is greater than that of any part of it.
    while (!layers.isEmpty() && !isTooMuch()) {
      Map.Entry<Long, List<ChainLink>> layer = layers.pollFirstEntry();
      sweep(layer.getKey(), layer.getValue(), open);
    }
  }

  private void sweep(long done, List<ChainLink> starts, List<RowInterval> open) {
    long owed = ~done & ((1L << motifs) - 1);
    long wanted = ordered ? Long.lowestOneBit(owed) : owed;
    starts.sort(Comparator.comparingInt(ChainLink::row));
    thresholds.clear();
    int next = 0;
    for (RowInterval interval : open.subList(0, untilDeadline(owed, open))) {
      if (interval.bound >= target && interval.text.holds(wanted) && !isTooMuch()) {
        for (; next < starts.size() && starts.get(next).row() <= interval.start; next++) {
          ChainLink start = starts.get(next);
          thresholds.advanceTo(start.row(), target);
          thresholds.startAt(start.column(), start.length(), next);
        }
        thresholds.advanceTo(interval.start, target);
        cross(interval, done | interval.text.motifs(), starts);
      }
    }
    meter.spend(20L * starts.size() + 4L * open.size());
  }

  /** Returns how many intervals come early enough that every owed motif has one left. */
  private int untilDeadline(long owed, List<RowInterval> open) {
    long lacking = owed;
    for (int k = open.size() - 1; k >= 0; k--) {
      lacking &= open.get(k).bound >= target ? ~open.get(k).text.motifs() : -1;
      if (lacking == 0) {
        return k + 1;
      }
    }
    return 0;
  }

  /** Takes an interval from each threshold of its first row. */
  private void cross(RowInterval interval, long done, List<ChainLink> starts) {
    for (int length = thresholds.longest(), tried = NO_INTERVAL;
        length >= thresholds.shortest();
        length--) {
      int end = interval.columnEnds[thresholds.column(length)];
      if (end != tried) {
        tried = end;
        int longer = length + interval.text.codes().length;
        int bound = longer + corridor.suffixLength(interval.end, end);
        if (bound >= target) {
          ChainLink before = starts.get(thresholds.start(length));
          keep(new ChainLink(before, interval.text, interval.end, end, longer), done, bound);
        }
      }
    }
    meter.spend(4L * (thresholds.longest() - thresholds.shortest() + 2));
  }

  private void keep(ChainLink link, long done, int bound) {
    if (Long.bitCount(done) == motifs) {
      found = link;
      target = bound + 1;
    } else {
      meter.reserve(BYTES_PER_OBJECT);
      reserved += BYTES_PER_OBJECT;
      links++;
      layers.computeIfAbsent(done, unseen -> new ArrayList<>()).add(link);
    }
  }
}
