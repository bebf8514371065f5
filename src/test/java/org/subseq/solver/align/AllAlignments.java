package org.subseq.solver.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.subseq.solver.Scoring;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/** The definition of the problem, and its solution by trying every alignment. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record AllAlignments(
    int[] first,
    int[] second,
    Scoring scoring,
    AlignmentMode mode,
    List<MotifPattern> motifs,
    boolean ordered) {

  AllAlignments(int[] first, int[] second, Scoring scoring, AlignmentMode mode) {
    this(first, second, scoring, mode, List.of(), false);
  }

  Aligner aligner() {
    return Aligner.of(scoring).withMode(mode).withMotifs(motifs, ordered);
  }

  OptionalLong bestScore() {
    long[] best = {Long.MIN_VALUE};
    for (int i = 0; i <= first.length; i++) {
      for (int j = 0; j <= second.length; j++) {
        if (RandomPairs.isFree(mode, i, j)) {
          extend(new ArrayList<>(List.of(new int[] {i, j})), best);
        }
      }
    }
    return best[0] == Long.MIN_VALUE ? OptionalLong.empty() : OptionalLong.of(best[0]);
  }

  /** Checks that an alignment is one, suits the mode, respects the motifs, and has its score. */
  void verify(PairwiseAlignment alignment) {
    int[] rows = alignment.positions(0);
    int[] columns = alignment.positions(1);
    int i = alignment.start(0);
    int j = alignment.start(1);
    assertThat(RandomPairs.isFree(mode, i, j)).isTrue();
    List<int[]> points = new ArrayList<>(List.of(new int[] {i, j}));
    boolean spelled = true;
    for (int k = 0; k < rows.length; k++) {
      spelled &= rows[k] >= 0 || columns[k] >= 0;
      spelled &= rows[k] < 0 || rows[k] == i++;
      spelled &= columns[k] < 0 || columns[k] == j++;
      points.add(new int[] {i, j});
    }
    assertThat(spelled).isTrue();
    assertThat(List.of(i, j)).containsExactly(alignment.end(0), alignment.end(1));
    assertThat(RandomPairs.isFree(mode, first.length - i, second.length - j)).isTrue();
    assertThat(alignment.score()).hasValue(score(points));
    assertThat(alignment.motifs()).hasSameSizeAs(motifs);
    int from = 0;
    for (PairwiseAlignment.FacingMotif site : alignment.motifs()) {
      int start = indexOf(points, site.firstStart(), site.secondStart());
      assertThat(start).isGreaterThanOrEqualTo(from);
      from = indexOf(points, site.firstEnd(), site.secondEnd());
      assertThat(ends(points, start, motifs.get(site.motif()))).contains(from);
    }
    List<Integer> order = alignment.motifs().stream().map(site -> site.motif()).toList();
    assertThat(ordered ? order : order.stream().sorted().toList())
        .isEqualTo(IntStream.range(0, motifs.size()).boxed().toList());
  }

  private void extend(List<int[]> points, long[] best) {
    int[] at = points.get(points.size() - 1);
    if (RandomPairs.isFree(mode, first.length - at[0], second.length - at[1])
        && score(points) > best[0]
        && respects(points, 0, motifs)) {
      best[0] = score(points);
    }
    for (int step = 1; step <= 3; step++) {
      int[] next = {at[0] + step % 2, at[1] + step / 2};
      if (next[0] <= first.length && next[1] <= second.length) {
        points.add(next);
        extend(points, best);
        points.remove(points.size() - 1);
      }
    }
  }

  private long score(List<int[]> points) {
    long score = 0;
    for (int k = 1; k < points.size(); k++) {
      int[] from = points.get(k - 1);
      if (step(points, k) == 3) {
        score += scoring.matrix().score(first[from[0]], second[from[1]]);
      } else {
        boolean continues = k > 1 && step(points, k - 1) == step(points, k);
        score -= continues ? scoring.gapExtend() : scoring.gapOpen();
      }
    }
    return score;
  }

  /** Returns 1 for a step down to a point, 2 for one to the right, and 3 for a pair. */
  private static int step(List<int[]> points, int to) {
    int[] from = points.get(to - 1);
    return points.get(to)[0] - from[0] + 2 * (points.get(to)[1] - from[1]);
  }

  private boolean respects(List<int[]> points, int from, List<MotifPattern> due) {
    for (int k = 0; k < (ordered ? Math.min(1, due.size()) : due.size()); k++) {
      List<MotifPattern> rest = new ArrayList<>(due);
      MotifPattern motif = rest.remove(k);
      for (int start = from; start < points.size(); start++) {
        for (int end : ends(points, start, motif)) {
          if (respects(points, end, rest)) {
            return true;
          }
        }
      }
    }
    return due.isEmpty();
  }

  /** Returns the points at which two facing occurrences from a point can end. */
  private List<Integer> ends(List<int[]> points, int start, MotifPattern motif) {
    List<Integer> all = new ArrayList<>();
    for (PatternVariant variant : motif.variants()) {
      boolean atOrigin = points.get(start)[0] + points.get(start)[1] == 0;
      if (atOrigin || !variant.atStart()) {
        addEnds(points, start, variant, 0, all);
      }
    }
    return all;
  }

  private void addEnds(
      List<int[]> points, int start, PatternVariant variant, int done, List<Integer> all) {
    int[] from = points.get(start);
    if (done == variant.elements().size()) {
      if (!all.contains(start)
          && (!variant.atEnd() || from[0] + from[1] == first.length + second.length)) {
        all.add(start);
      }
      return;
    }
    PatternElement element = variant.elements().get(done);
    int longest = element.min() == element.max() ? element.max() : 2 * element.max();
    for (int end = start; end <= Math.min(points.size() - 1, start + longest); end++) {
      if (takes(element, first, from[0], points.get(end)[0])
          && takes(element, second, from[1], points.get(end)[1])) {
        addEnds(points, end, variant, done + 1, all);
      }
    }
  }

  private static boolean takes(PatternElement element, int[] sequence, int from, int to) {
    boolean takes = to - from >= element.min() && to - from <= element.max();
    for (int at = from; takes && at < to; at++) {
      takes = element.allows(sequence[at]);
    }
    return takes;
  }

  private static int indexOf(List<int[]> points, int row, int column) {
    return IntStream.range(0, points.size())
        .filter(k -> points.get(k)[0] == row && points.get(k)[1] == column)
        .findFirst()
        .orElseThrow();
  }
}
