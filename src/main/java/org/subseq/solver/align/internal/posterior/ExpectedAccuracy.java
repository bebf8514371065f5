package org.subseq.solver.align.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.subseq.solver.Scoring;
import org.subseq.solver.align.AlignmentMode;
import org.subseq.solver.align.PairwiseAlignment.Method;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.align.internal.Subtable;
import org.subseq.solver.align.internal.TablePoint;
import org.subseq.solver.align.internal.anchored.LayeredSearch;
import org.subseq.solver.align.internal.anchored.MotifOrders;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.ForwardBackward;
import org.subseq.solver.internal.posterior.PairModel;
import org.subseq.solver.internal.posterior.Posteriors;
import org.subseq.solver.internal.posterior.ResidueWeights;

/**
 * The alignment with the most expected right pairs. Motifs are placed where they cost the fewest;
 * the probabilities between them are then computed anew, given that the motifs face each other, so
 * a motif also guides its surroundings.
 *
 * <p>The model knows that ends often overhang, so all modes have the same probabilities. A mode
 * only says which unpaired or doubtful ends are left out.
 */
public final class ExpectedAccuracy {
  /** The most cells, of 9 bytes each, whose probabilities are computed in one piece. */
  private static final long LARGEST_TABLE = 1 << 24;

  /** Less likely pairs are left out, which trades a trace of accuracy against memory. */
  private static final double NEGLIGIBLE = 1e-3;

  /** A local alignment starts and ends with pairs that are more likely right than wrong. */
  private static final float LIKELY = 0.5f;

  private final Subtable box;
  private final Scoring scoring;
  private final AlignmentMode mode;
  private final Meter meter;
  private final PairModel model;
  private final ResidueWeights first;
  private final ResidueWeights second;

  /** For each symbol of the first sequence, its partner or −1, and that pair's probability. */
  private final int[] partners;

  private final float[] confidence;

  public ExpectedAccuracy(Subtable box, Scoring scoring, AlignmentMode mode, Meter meter) {
    this.box = box;
    this.scoring = scoring;
    this.mode = mode;
    this.meter = meter;
    meter.reserve(ResidueWeights.BYTES_PER_RESIDUE * ((long) box.rows() + box.columns()));
    model = PairModel.of(scoring, box.first(), box.second());
    first = model.weigh(box.first());
    second = model.weigh(box.second());
    partners = new int[box.rows()];
    confidence = new float[box.rows()];
  }

  /** Returns whether a pair can be aligned in one piece; else it needs {@link #refine}. */
  public static boolean takesWhole(Subtable box) {
    return box.cells() <= LARGEST_TABLE;
  }

  public ScoredPath align() {
    return along(List.of(Leg.between(TablePoint.ORIGIN, box.corner())), "");
  }

  /** Aligns with motifs, which must have some placement. */
  public ScoredPath align(MotifOrders anchors) {
    Posteriors free = ForwardBackward.posteriors(model, first, second, NEGLIGIBLE, meter);
    return along(
        new LayeredSearch(box, anchors, AlignmentMode.GLOBAL, new PosteriorScores(free), meter)
            .bestLegs(),
        "");
  }

  /** Aligns anew the pieces between the surest points of the best-scoring alignment. */
  public ScoredPath refine(ScoredPath best) {
    AlignmentPath path = Objects.requireNonNull(best.path());
    Leg whole =
        Leg.between(
            new TablePoint(path.firstStart(), path.secondStart()),
            new TablePoint(path.firstEnd(), path.secondEnd()));
    return along(
        new SurePoints(path, box.rows()).cut(best.legs().isEmpty() ? List.of(whole) : best.legs()),
        "The sequences are too long to weigh all their alignments, so only those were weighed that"
            + " pass the surest points of the best-scoring one");
  }

  private ScoredPath along(List<Leg> legs, String caveat) {
    Arrays.fill(partners, -1);
    for (Leg leg : legs) {
      pair(leg);
      meter.progress(leg.to().row() / (box.rows() + 1.0));
    }
    List<Leg> trimmed = new ArrayList<>(legs);
    trimmed.set(0, trimStart(legs.get(0)));
    trimmed.set(legs.size() - 1, trimEnd(trimmed.get(legs.size() - 1)));
    AlignmentPath.Builder builder = new AlignmentPath.Builder();
    for (int k = trimmed.size() - 1; k >= 0; k--) {
      prepend(trimmed.get(k), builder);
    }
    AlignmentPath path =
        builder.startAt(trimmed.get(0).from().row(), trimmed.get(0).from().column());
    long score = path.score(box.first(), box.second(), scoring);
    return new ScoredPath(score, path, Method.POSTERIOR, trimmed, confidence, caveat);
  }

  private void pair(Leg leg) {
    int top = leg.from().row();
    int left = leg.from().column();
    if (leg.facing()) {
      for (int k = 0; k < leg.rows(); k++) {
        partners[top + k] = left + k;
        confidence[top + k] = 1;
      }
      return;
    }
    ResidueWeights rows = first.slice(top, leg.to().row());
    ResidueWeights columns = second.slice(left, leg.to().column());
    Posteriors posteriors = ForwardBackward.posteriors(model, rows, columns, NEGLIGIBLE, meter);
    int[] chain = posteriors.heaviestChain();
    for (int k = 0; k < chain.length; k++) {
      if (chain[k] >= 0) {
        partners[top + k] = left + chain[k];
        confidence[top + k] = posteriors.probability(k, chain[k]);
      }
    }
  }

  private Leg trimStart(Leg leg) {
    int row = leg.from().row();
    while (row < leg.to().row() && !mayEnd(row)) {
      row++;
    }
    TablePoint pair = row < leg.to().row() ? new TablePoint(row, partners[row]) : leg.to();
    return leg.moved(withoutOverhang(pair), leg.to());
  }

  private Leg trimEnd(Leg leg) {
    int row = leg.to().row();
    while (row > leg.from().row() && !mayEnd(row - 1)) {
      row--;
    }
    TablePoint pair =
        row > leg.from().row() ? new TablePoint(row, partners[row - 1] + 1) : leg.from();
    TablePoint corner = box.corner();
    return leg.moved(leg.from(), withoutOverhang(pair.mirrored(corner)).mirrored(corner));
  }

  private boolean mayEnd(int row) {
    return partners[row] >= 0 && (mode != AlignmentMode.LOCAL || confidence[row] >= LIKELY);
  }

  /** Returns where an alignment starts whose first pair follows a point. */
  private TablePoint withoutOverhang(TablePoint pair) {
    return switch (mode) {
      case GLOBAL -> TablePoint.ORIGIN;
      case ENDS_FREE ->
          pair.row() > pair.column()
              ? new TablePoint(pair.row(), 0)
              : new TablePoint(0, pair.column());
      case FIT -> new TablePoint(0, pair.column());
      case LOCAL -> pair;
    };
  }

  private void prepend(Leg leg, AlignmentPath.Builder path) {
    int row = leg.to().row();
    int column = leg.to().column();
    for (int i = row - 1; i >= leg.from().row(); i--) {
      if (partners[i] >= 0) {
        path.prepend(Move.INSERTION, column - partners[i] - 1);
        path.prepend(Move.DELETION, row - i - 1);
        path.prepend(Move.PAIR, 1);
        row = i;
        column = partners[i];
      }
    }
    path.prepend(Move.INSERTION, column - leg.from().column());
    path.prepend(Move.DELETION, row - leg.from().row());
  }
}
