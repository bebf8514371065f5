package org.subseq.solver.msa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.subseq.solver.msa.FamilyAligner.Method;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.MotifChoice;
import org.subseq.solver.msa.internal.MotifSpan;
import org.subseq.solver.msa.internal.auto.MethodLadder;

/**
 * A {@link FamilyAligner}'s answer. Members and motifs are numbered as they were given; positions
 * and columns count from 0. No column has only gaps.
 */
public final class FamilyAlignment {
  /** Where a motif anchors a member; the end is exclusive. */
  public record AnchoringMotif(int motif, int start, int end) {}

  /** What the motifs do in one member. */
  private record MotifUse(
      List<AnchoringMotif> anchoring, List<Integer> absent, List<Integer> displaced) {}

  /** For each member, which of the distinct ones it is; −1 if it is empty. */
  private final int[] indices;

  private final ColumnLayout layout;
  private final Method method;
  private final double[] confidence;
  private final List<MotifUse> uses = new ArrayList<>();
  private final String note;

  FamilyAlignment(
      int[] indices, MethodLadder.Climbed found, MotifChoice choice, int motifs, String note) {
    this.indices = indices;
    this.note = note;
    layout = found.layout();
    method = found.method();
    confidence = found.confidence().means();
    Arrays.stream(indices).forEach(index -> uses.add(use(index, choice, motifs)));
  }

  private static MotifUse use(int index, MotifChoice choice, int motifs) {
    List<AnchoringMotif> anchoring = new ArrayList<>();
    List<Integer> absent = new ArrayList<>();
    List<Integer> displaced = new ArrayList<>();
    for (int motif = 0; motif < motifs; motif++) {
      MotifSpan span = index < 0 ? null : choice.span(index, motif);
      if (span != null) {
        anchoring.add(new AnchoringMotif(motif, span.start(), span.end()));
      } else {
        (index >= 0 && choice.occurs(index, motif) ? displaced : absent).add(motif);
      }
    }
    anchoring.sort((one, other) -> Integer.compare(one.start, other.start));
    return new MotifUse(List.copyOf(anchoring), List.copyOf(absent), List.copyOf(displaced));
  }

  /** Returns the number of members. */
  public int members() {
    return indices.length;
  }

  /** Returns the number of columns. */
  public int width() {
    return layout.width();
  }

  /** Returns the column of each of a member's positions. */
  public int[] columns(int member) {
    return indices[member] < 0 ? new int[0] : layout.columns()[indices[member]].clone();
  }

  /**
   * Returns the mean probability that two of a column's residues correspond, judged by their two
   * sequences alone. For a large family it is taken from a sample of pairs. It is empty if no pair
   * of distinct members was seen in the column.
   */
  public OptionalDouble confidence(int column) {
    return Double.isNaN(confidence[column])
        ? OptionalDouble.empty()
        : OptionalDouble.of(confidence[column]);
  }

  /** Returns the motifs that anchor a member, from left to right. */
  public List<AnchoringMotif> motifs(int member) {
    return uses.get(member).anchoring;
  }

  /** Returns the motifs that a member lacks. */
  public List<Integer> absentMotifs(int member) {
    return uses.get(member).absent;
  }

  /** Returns the motifs that a member has only out of order, or overlapping another. */
  public List<Integer> displacedMotifs(int member) {
    return uses.get(member).displaced;
  }

  /** Returns the method that ran. */
  public Method method() {
    return method;
  }

  /** Returns what a limit has cost the alignment; nothing if none was reached. */
  public String note() {
    return note;
  }
}
