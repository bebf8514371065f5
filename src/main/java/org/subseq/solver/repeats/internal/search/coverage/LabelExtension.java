package org.subseq.solver.repeats.internal.search.coverage;

import static org.subseq.solver.repeats.internal.search.PairwiseBound.WEIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.repeats.internal.CommonUnit.Span;
import org.subseq.solver.repeats.internal.ReducedText;
import org.subseq.solver.repeats.internal.SuffixLcs;
import org.subseq.solver.repeats.internal.search.CompletionBound;
import org.subseq.solver.repeats.internal.search.coverage.ParetoPrefixes.Partial;
import org.subseq.solver.repeats.internal.search.coverage.ParetoPrefixes.UnitTail;

/** Builds the blocks with given cuts along their first copy, and tracks the symbols they supply. */
final class LabelExtension {
  private static final int BYTES_PER_POINT = 160;
  private static final int STEPS_PER_POINT = 60;

  /** Part of a block, with the next free positions in the middle copy (of a cube) and the last. */
  private record Point(
      int length, MissingSymbols missing, int j, int k, @Nullable UnitTail unit, Partial origin) {}

  private static final Comparator<Point> DOMINANT_FIRST =
      (p, q) ->
          p.missing.id != q.missing.id
              ? p.missing.id - q.missing.id
              : p.length != q.length ? q.length - p.length : p.j != q.j ? p.j - q.j : p.k - q.k;

  private final ReducedText text;
  private final ParetoPrefixes prefixes;
  private final CompletionBound ends;
  private final SuffixLcs firstMiddle;
  private final Meter meter;

  /** Among the points kept so far, the least k of those up to each j. */
  private final int[] leastK;

  private int a;
  private int b;
  private int to;
  private boolean cube;

  LabelExtension(ReducedText text, ParetoPrefixes prefixes, CompletionBound ends, Meter meter) {
    this.text = text;
    this.prefixes = prefixes;
    this.ends = ends;
    this.meter = meter;
    firstMiddle = new SuffixLcs(text, SuffixLcs.masks(text, meter), meter);
    leastK = meter.ints(text.length + 1L);
  }

  /** Adds the blocks whose cuts are a and b, which for squares are one. The ends must be filled. */
  void addBlocks(int firstStart, int a, int b, int to) {
    this.a = a;
    this.b = b;
    this.to = to;
    cube = a < b;
    if (cube) {
      firstMiddle.fill(new Span(firstStart, a), new Span(a, b));
    }
    List<Point> points = List.of();
    for (int i = firstStart; i < a; i++) {
      List<Point> next = new ArrayList<>();
      for (Point point : points) {
        if (promising(point.length, point.missing, i + 1, point.j, point.k)) {
          next.add(point);
        }
      }
      int kept = next.size();
      for (Point point : points) {
        extend(point, i, next);
      }
      if (text.codes[i] == text.codes[a]) {
        for (Partial origin : prefixes.at(i)) {
          extend(new Point(origin.length, origin.missing, a, b, null, origin), i, next);
        }
      }
      meter.spend(4 + (long) STEPS_PER_POINT * next.size());
      long bytes = (long) BYTES_PER_POINT * next.size();
      if (!meter.fits((double) bytes)) {
        meter.reserve(bytes);
      }
      points = next.size() == kept ? next : undominated(next);
    }
  }

  private void extend(Point point, int i, List<Point> next) {
    int code = text.codes[i];
    int j = cube ? text.next(code, point.j) + 1 : b;
    int k = text.next(code, point.k) + 1;
    if (j > b || k > to) {
      return;
    }
    int length = point.length + (cube ? 3 : 2);
    MissingSymbols missing = point.missing.without(code);
    if (promising(length, missing, i + 1, j, k)) {
      UnitTail unit = new UnitTail(code, point.unit);
      next.add(new Point(length, missing, j, k, unit, point.origin));
      if (prefixes.wants(k, length, missing)) {
        prefixes.offer(k, new Partial(length, missing, unit, point.origin));
      }
    }
  }

  private boolean promising(int length, MissingSymbols missing, int i, int j, int k) {
    if (missing.lastFirstCopy < i || missing.lastChance < k) {
      return false;
    }
    int rest = cube ? WEIGHT * firstMiddle.length(i, j) + ends.rest(j, k) : ends.rest(i, k);
    return 2 * length + rest >= 2 * prefixes.target;
  }

  private List<Point> undominated(List<Point> points) {
    points.sort(DOMINANT_FIRST);
    List<Point> kept = new ArrayList<>();
    int missingId = -1;
    for (Point point : points) {
      if (point.missing.id != missingId) {
        missingId = point.missing.id;
        Arrays.fill(leastK, a, b + 1, Integer.MAX_VALUE);
      }
      if (point.k < leastK[point.j]) {
        kept.add(point);
        for (int j = point.j; j <= b && leastK[j] > point.k; j++) {
          leastK[j] = point.k;
        }
      }
    }
    return kept;
  }
}
