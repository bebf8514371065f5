package org.subseq.solver.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Scoring;
import org.subseq.solver.Status;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.anchored.AnchoredAlignment;
import org.subseq.solver.align.internal.anchored.MotifOrders;
import org.subseq.solver.align.internal.banded.DoublingBand;
import org.subseq.solver.align.internal.chaining.ChainedAlignment;
import org.subseq.solver.align.internal.lanes.ShortPairs;
import org.subseq.solver.align.internal.posterior.ExpectedAccuracy;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;

/**
 * Aligns pairs of sequences, with motifs that must face each other if there are any. An aligner is
 * immutable, and several threads may share one.
 *
 * <pre>{@code
 * int[] first = "MKHRDLKPEN".codePoints().toArray();
 * int[] second = "MHRDIKSEN".codePoints().toArray();
 * Aligner aligner = Aligner.of(Scoring.PROTEINS).withMode(AlignmentMode.LOCAL);
 * PairwiseAlignment alignment = aligner.align(first, second, Budget.unlimited());
 * alignment.score().getAsLong(); // 36
 * alignment.start(0);            // 2
 * }</pre>
 */
public final class Aligner {
  private final Scoring scoring;
  private final AlignmentMode mode;
  private final AlignmentAim aim;
  private final List<MotifPattern> motifs;
  private final boolean ordered;

  private Aligner(
      Scoring scoring,
      AlignmentMode mode,
      AlignmentAim aim,
      List<MotifPattern> motifs,
      boolean ordered) {
    this.scoring = scoring;
    this.mode = mode;
    this.aim = aim;
    this.motifs = motifs;
    this.ordered = ordered;
  }

  /** Returns the aligner for the best global score, without motifs. */
  public static Aligner of(Scoring scoring) {
    return new Aligner(scoring, AlignmentMode.GLOBAL, AlignmentAim.SCORE, List.of(), false);
  }

  /** Returns this aligner with another mode. */
  public Aligner withMode(AlignmentMode newMode) {
    return new Aligner(scoring, newMode, aim, motifs, ordered);
  }

  /** Returns this aligner with another aim. */
  public Aligner withAim(AlignmentAim newAim) {
    return new Aligner(scoring, mode, newAim, motifs, ordered);
  }

  /**
   * Returns this aligner with other motifs. Each must occur unbroken in both sequences, and the two
   * occurrences face each other place by place, but elements of variable count are aligned freely.
   * Motifs do not overlap.
   *
   * @param inOrder whether they must follow each other as they are listed
   */
  public Aligner withMotifs(List<MotifPattern> newMotifs, boolean inOrder) {
    return new Aligner(scoring, mode, aim, List.copyOf(newMotifs), inOrder);
  }

  /** Returns the best alignment, or at a limit a good one. */
  public PairwiseAlignment align(int[] first, int[] second, Budget budget) {
    return align(first, List.of(second), budget).get(0);
  }

  /**
   * Aligns one sequence with each of several others, under one budget. The results are those of
   * single calls, but short pairs without motifs take a fraction of the time.
   */
  public List<PairwiseAlignment> align(int[] first, List<int[]> seconds, Budget budget) {
    return solve(first, seconds, true, Meter.of(budget));
  }

  /** Returns the same scores as {@link #align}, but may leave out the columns, which is faster. */
  public List<PairwiseAlignment> score(int[] first, List<int[]> seconds, Budget budget) {
    return solve(first, seconds, aim == AlignmentAim.ACCURACY, Meter.of(budget));
  }

  private List<PairwiseAlignment> solve(
      int[] first, List<int[]> seconds, boolean withPaths, Meter meter) {
    PairwiseAlignment[] results = new PairwiseAlignment[seconds.size()];
    if (aim == AlignmentAim.SCORE && motifs.isEmpty()) {
      try {
        new ShortPairs(scoring, mode, withPaths)
            .align(first, seconds, (found, k) -> results[k] = new PairwiseAlignment(found), meter);
      } catch (LimitReached limit) {
        // The other methods need less memory, and have an answer at the time limit.
      }
    }
    for (int k = 0; k < results.length; k++) {
      if (results[k] == null) {
        try (Meter.Scope scope = meter.scope();
            Meter.Scope stage =
                meter.stage((double) k / results.length, (k + 1.0) / results.length)) {
          Subtable box = Subtable.of(first, seconds.get(k));
          results[k] = motifs.isEmpty() ? free(box, withPaths, meter) : anchored(box, meter);
        } catch (LimitReached limit) {
          Method method = motifs.isEmpty() ? Method.BANDED : Method.ANCHORED;
          List<List<Integer>> none = List.of(List.of(), List.of());
          results[k] = new PairwiseAlignment(Status.UNKNOWN, method, limit.getMessage(), none);
        }
      }
    }
    return List.of(results);
  }

  private PairwiseAlignment free(Subtable box, boolean withPath, Meter meter) {
    return byAim(box, Optional.empty(), () -> bestScore(box, withPath, meter), meter);
  }

  private ScoredPath bestScore(Subtable box, boolean withPath, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      DoublingBand band = new DoublingBand(scoring, meter);
      return withPath
          ? band.align(box, mode)
          : ScoredPath.of(band.score(box, mode), null, Method.BANDED);
    } catch (LimitReached limit) {
      try (Meter.Scope overtime = meter.overtime()) {
        return new ChainedAlignment(scoring, meter).align(box, mode).withCaveat(limit.getMessage());
      }
    }
  }

  private PairwiseAlignment anchored(Subtable box, Meter meter) {
    MotifOrders anchors;
    try (Meter.Scope overtime = meter.overtime()) {
      anchors = new MotifOrders(motifs, ordered, box, meter);
    }
    Optional<List<Leg>> legs = anchors.anyPlacement(mode, meter);
    if (legs.isEmpty()) {
      List<List<Integer>> absent = List.of(anchors.absentFrom(0), anchors.absentFrom(1));
      return new PairwiseAlignment(Status.INFEASIBLE, Method.ANCHORED, obstacle(absent), absent);
    }
    AnchoredAlignment best = new AnchoredAlignment(box, scoring, mode, anchors, legs.get(), meter);
    return byAim(box, Optional.of(anchors), best::align, meter);
  }

  private PairwiseAlignment byAim(
      Subtable box, Optional<MotifOrders> anchors, Supplier<ScoredPath> bestScore, Meter meter) {
    boolean whole = aim == AlignmentAim.ACCURACY && ExpectedAccuracy.takesWhole(box);
    ScoredPath best = whole ? null : bestScore.get();
    if (best != null && (aim == AlignmentAim.SCORE || !best.caveat().isEmpty())) {
      return new PairwiseAlignment(best);
    }
    try (Meter.Scope scope = meter.scope()) {
      ExpectedAccuracy accuracy = new ExpectedAccuracy(box, scoring, mode, meter);
      return new PairwiseAlignment(
          best != null
              ? accuracy.refine(best)
              : anchors.map(accuracy::align).orElseGet(accuracy::align));
    } catch (LimitReached limit) {
      String caveat = limit.getMessage() + ", so this alignment aims at the score";
      return new PairwiseAlignment((best != null ? best : bestScore.get()).withCaveat(caveat));
    }
  }

  private String obstacle(List<List<Integer>> absent) {
    List<String> lacks = new ArrayList<>();
    for (int sequence = 0; sequence < 2; sequence++) {
      if (!absent.get(sequence).isEmpty()) {
        String names =
            absent.get(sequence).stream()
                .map(k -> motifs.get(k).toString())
                .collect(Collectors.joining(", "));
        lacks.add("The " + (sequence == 0 ? "first" : "second") + " sequence lacks " + names);
      }
    }
    return lacks.isEmpty()
        ? "The motifs do not occur in both sequences in "
            + (ordered ? "the given" : "one")
            + " order without overlapping"
        : String.join(". ", lacks);
  }
}
