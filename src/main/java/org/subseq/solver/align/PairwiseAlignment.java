package org.subseq.solver.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.subseq.solver.Status;
import org.subseq.solver.align.internal.AlignmentPath;
import org.subseq.solver.align.internal.Leg;
import org.subseq.solver.align.internal.Move;
import org.subseq.solver.align.internal.ScoredPath;
import org.subseq.solver.internal.Labels;

/**
 * An {@link Aligner}'s answer. Sequences are numbered 0 and 1, and positions count from 0. The
 * columns cover each sequence from its {@link #start} to its {@link #end}: an overhang that the
 * mode leaves free is no part of them, so they always add up to the score.
 */
public final class PairwiseAlignment {
  /** Stands for a gap in {@link #positions}. */
  public static final int GAP = -1;

  /** The method that gave an alignment; the package's comment describes them. */
  public enum Method {
    LANES,
    BANDED,
    ANCHORED,
    POSTERIOR,
    CHAINING;

    private final String label = Labels.of(this);

    /** Returns the word of the Method column. */
    public String label() {
      return label;
    }
  }

  /** Where a motif, given by its index, lies in each sequence; an end is exclusive. */
  public record FacingMotif(
      int motif, int firstStart, int firstEnd, int secondStart, int secondEnd) {}

  private static final AlignmentPath NO_COLUMNS = new AlignmentPath.Builder().startAt(0, 0);

  private final Status status;
  private final OptionalLong score;
  private final AlignmentPath path;
  private final Method method;
  private final List<Leg> legs;
  private final float @Nullable [] confidence;
  private final String note;
  private final List<List<Integer>> absent;

  PairwiseAlignment(ScoredPath found) {
    status = found.caveat().isEmpty() ? Status.OPTIMAL : Status.BEST_FOUND;
    score = OptionalLong.of(found.score());
    path = found.path() == null ? NO_COLUMNS : found.path();
    method = found.method();
    legs = found.legs();
    confidence = found.confidence();
    note = found.caveat();
    absent = List.of(List.of(), List.of());
  }

  PairwiseAlignment(Status status, Method method, String note, List<List<Integer>> absent) {
    this.status = status;
    this.score = OptionalLong.empty();
    this.path = NO_COLUMNS;
    this.method = method;
    this.legs = List.of();
    this.confidence = null;
    this.note = note;
    this.absent = absent;
  }

  /** Returns whether the alignment is proved to be the best for its aim, or why there is none. */
  public Status status() {
    return status;
  }

  /** Returns the score, whatever the aim was; empty when there is no alignment. */
  public OptionalLong score() {
    return score;
  }

  /** Returns the method that ran. */
  public Method method() {
    return method;
  }

  /** Returns why the status is not optimal; else nothing. */
  public String note() {
    return note;
  }

  /** Returns the indices of the motifs that a sequence lacks. */
  public List<Integer> absentMotifs(int sequence) {
    return absent.get(sequence);
  }

  /** Returns the number of columns, which is 0 if only the score was asked for. */
  public int columns() {
    return path.count(Move.PAIR) + gaps();
  }

  /** Returns the number of columns that have a gap. */
  public int gaps() {
    return path.count(Move.DELETION) + path.count(Move.INSERTION);
  }

  /** Returns a sequence's first position in the alignment. */
  public int start(int sequence) {
    return sequence == 0 ? path.firstStart() : path.secondStart();
  }

  /** Returns the position after a sequence's last one in the alignment. */
  public int end(int sequence) {
    return sequence == 0 ? path.firstEnd() : path.secondEnd();
  }

  /** Returns a sequence's position in each column, or {@link #GAP}. */
  public int[] positions(int sequence) {
    Move gap = sequence == 0 ? Move.INSERTION : Move.DELETION;
    int[] positions = new int[columns()];
    int position = start(sequence);
    int column = 0;
    for (int run = 0; run < path.runs(); run++) {
      boolean isGap = path.move(run) == gap;
      for (int k = 0; k < path.length(run); k++) {
        positions[column++] = isGap ? GAP : position++;
      }
    }
    return positions;
  }

  /**
   * Returns for each column the probability that its pair is right, given that the motifs face each
   * other, and 0 for a gap. It is empty unless the method was {@link Method#POSTERIOR}.
   */
  public double[] confidence() {
    float[] byPosition = confidence;
    return byPosition == null
        ? new double[0]
        : Arrays.stream(positions(0)).mapToDouble(i -> i == GAP ? 0 : byPosition[i]).toArray();
  }

  /** Returns where the motifs lie, from left to right. */
  public List<FacingMotif> motifs() {
    List<FacingMotif> motifs = new ArrayList<>();
    for (int first = 0, last = 0; first < legs.size(); first = ++last) {
      Leg from = legs.get(first);
      while (last + 1 < legs.size() && legs.get(last + 1).motif() == from.motif()) {
        last++;
      }
      if (from.motif() != Leg.BETWEEN) {
        Leg to = legs.get(last);
        motifs.add(
            new FacingMotif(
                from.motif(),
                from.from().row(),
                to.to().row(),
                from.from().column(),
                to.to().column()));
      }
    }
    return motifs;
  }
}
