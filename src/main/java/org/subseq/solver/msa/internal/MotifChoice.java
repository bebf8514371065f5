package org.subseq.solver.msa.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;

/**
 * Decides which occurrence of each motif anchors each member. The motifs get the one order in which
 * most occurrences can be used. Where a member has a motif more than once, a draft without anchors
 * shows the columns in which most members have it, and the occurrence nearest to those is taken.
 */
public final class MotifChoice {
  /** Up to so many motifs every order is tried; more are inserted one by one. */
  private static final int ALL_ORDERS = 5;

  /** Orders are judged on a sample with about so many occurrences, which bounds the time. */
  private static final int JUDGED_OCCURRENCES = 5000;

  private record Order(List<Integer> motifs, int placed, double support) {}

  private final List<int[]> members;
  private final List<MotifPattern> motifs;

  /** For each member, each motif's occurrences. */
  private final List<List<List<MotifSpan>>> spans = new ArrayList<>();

  /** For each motif, how many members have it in each range of the draft's columns. */
  private final List<Map<MotifSpan, Integer>> support = new ArrayList<>();

  private final List<@Nullable MotifSpan[]> chosen = new ArrayList<>();
  private final List<Integer> order;

  /** Chooses; the draft is made only if it is needed. */
  public MotifChoice(
      List<int[]> members,
      List<MotifPattern> motifs,
      boolean ordered,
      Supplier<ColumnLayout> draft,
      Meter meter) {
    this.members = members;
    this.motifs = motifs;
    for (int[] member : members) {
      List<List<MotifSpan>> own =
          motifs.stream().map(motif -> MotifSpan.all(motif, member)).toList();
      meter.reserve(100L * own.stream().mapToLong(List::size).sum());
      spend((long) member.length * motifs.size(), meter);
      spans.add(own);
    }
    boolean ambiguous = spans.stream().flatMap(List::stream).anyMatch(own -> own.size() > 1);
    int[][] columns = ambiguous ? draft.get().columns() : new int[0][];
    for (int motif = 0; motif < motifs.size(); motif++) {
      Map<MotifSpan, Integer> counts =
          new TreeMap<>(Comparator.comparingInt(MotifSpan::end).thenComparingInt(MotifSpan::start));
      for (int member = 0; member < columns.length; member++) {
        for (MotifSpan span : spans.get(member).get(motif)) {
          counts.merge(inColumns(span, columns[member]), 1, Integer::sum);
        }
      }
      support.add(counts);
    }
    order = ordered ? IntStream.range(0, motifs.size()).boxed().toList() : bestOrder(meter);
    @Nullable MotifSpan[] targets = targets(order).byMotif(motifs.size());
    for (int member = 0; member < members.size(); member++) {
      int[] own = ambiguous ? columns[member] : new int[0];
      chosen.add(
          SpanChain.best(
                  order, spans.get(member), (motif, span) -> -distance(span, own, targets[motif]))
              .byMotif(motifs.size()));
    }
  }

  /** No alignment can do without this work, so the time limit does not hold. */
  private static void spend(long steps, Meter meter) {
    try (Meter.Scope overtime = meter.overtime()) {
      meter.spend(10 * steps);
    }
  }

  private static MotifSpan inColumns(MotifSpan span, int[] columns) {
    return new MotifSpan(columns[span.start()], columns[span.end() - 1] + 1);
  }

  /**
   * It is the root that counts, so that one far occurrence does not displace several exact ones.
   */
  private static double distance(MotifSpan span, int[] columns, @Nullable MotifSpan target) {
    if (target == null) {
      return 0;
    }
    MotifSpan own = inColumns(span, columns);
    return Math.sqrt(Math.abs(own.start() - target.start()) + Math.abs(own.end() - target.end()));
  }

  private SpanChain targets(List<Integer> candidate) {
    return SpanChain.best(
        candidate,
        support.stream().map(counts -> List.copyOf(counts.keySet())).toList(),
        (motif, span) -> support.get(motif).getOrDefault(span, 0));
  }

  private List<Integer> bestOrder(Meter meter) {
    long occurrences = spans.stream().flatMap(List::stream).mapToLong(List::size).sum();
    int step = (int) (1 + occurrences / JUDGED_OCCURRENCES);
    List<Order> best = List.of(new Order(List.of(), 0, 0));
    for (int motif = 0; motif < motifs.size(); motif++) {
      List<Order> longer = new ArrayList<>();
      for (Order shorter : best) {
        for (int at = motif; at >= 0; at--) {
          List<Integer> candidate = new ArrayList<>(shorter.motifs);
          candidate.add(at, motif);
          int placed = 0;
          for (int member = 0; member < members.size(); member += step) {
            placed += SpanChain.best(candidate, spans.get(member), (any, span) -> 0).count();
          }
          longer.add(new Order(candidate, placed, targets(candidate).worth()));
          spend(occurrences / step, meter);
        }
      }
      longer.sort(
          Comparator.comparingInt(Order::placed).thenComparingDouble(Order::support).reversed());
      best = motif + 1 < ALL_ORDERS ? longer : longer.subList(0, 1);
    }
    return best.get(0).motifs;
  }

  /** Returns the occurrence of a motif that anchors a member, or null. */
  public @Nullable MotifSpan span(int member, int motif) {
    return chosen.get(member)[motif];
  }

  public boolean occurs(int member, int motif) {
    return !spans.get(member).get(motif).isEmpty();
  }

  /** Returns a member's position of each anchor, or −1. */
  public int[] anchors(int member) {
    return order.stream().flatMapToInt(motif -> IntStream.of(anchors(member, motif))).toArray();
  }

  private int[] anchors(int member, int motif) {
    MotifSpan span = span(member, motif);
    if (span != null) {
      return span.anchors(motifs.get(motif), members.get(member));
    }
    int[] none = new int[MotifSpan.anchors(motifs.get(motif))];
    Arrays.fill(none, -1);
    return none;
  }
}
