package org.subseq.solver.msa;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.Scoring;
import org.subseq.solver.SubstitutionMatrix;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.Caveat;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.MotifChoice;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.auto.MethodLadder;

/**
 * Aligns a family of sequences, with motifs in common columns if there are any. The result does not
 * depend on the members' order. An aligner is immutable, and several threads may share one.
 *
 * <pre>{@code
 * List<int[]> members = new ArrayList<>();
 * members.add("MKVLHRDLKPEN".codePoints().toArray());
 * members.add("MKILHRDIKSEN".codePoints().toArray());
 * members.add("VLHRDLKPEN".codePoints().toArray());
 * FamilyAlignment alignment = FamilyAligner.PROTEINS.align(members, Budget.unlimited());
 * alignment.width();       // 12
 * alignment.columns(2)[0]; // 2
 * }</pre>
 */
public final class FamilyAligner {
  /** How to align; the package's comment describes the methods. */
  public enum Method {
    /** The most accurate that the family's size allows. */
    AUTO,
    /** Weighs all pairs of members; the time grows with the cube of their number. */
    CONSISTENCY,
    /** Aligns clusters progressively, and then with each other by consistency. */
    CLUSTERED,
    /** Joins members along a guide tree; the fastest. */
    PROGRESSIVE;

    private final String label = Labels.of(this);

    /** Returns the word of the Method column. */
    public String label() {
      return label;
    }
  }

  /** The most motifs of one alignment. */
  public static final int MOST_MOTIFS = 50;

  /** The most distinct symbols of a family, since each column has a count for each. */
  public static final int MOST_SYMBOLS = 100;

  /** For amino acids, with a model that was fitted to structural alignments. */
  public static final FamilyAligner PROTEINS = of(Scoring.PROTEINS);

  /** For DNA and RNA, with milder scores than two close sequences would get. */
  public static final FamilyAligner NUCLEOTIDES =
      of(Scoring.of(SubstitutionMatrix.nucleotides(9, -5), 55, 8));

  /** The order in which members are taken, whatever the order in which they came. */
  static final Comparator<int[]> LONGEST_FIRST =
      Comparator.<int[]>comparingInt(member -> -member.length).thenComparing(Arrays::compare);

  /** A member's copy, its columns, and its part of the joins. */
  private static final int BYTES_PER_RESIDUE = 12;

  /** The share of the time for the draft that shows which occurrences of motifs correspond. */
  private static final double DRAFT_SHARE = 0.4;

  private final Scoring scoring;
  private final Method method;
  private final List<MotifPattern> motifs;
  private final boolean ordered;

  private FamilyAligner(
      Scoring scoring, Method method, List<MotifPattern> motifs, boolean ordered) {
    this.scoring = scoring;
    this.method = method;
    this.motifs = motifs;
    this.ordered = ordered;
  }

  /** Returns the aligner that reads some scores as log-odds, and has no motifs. */
  public static FamilyAligner of(Scoring scoring) {
    return new FamilyAligner(scoring, Method.AUTO, List.of(), false);
  }

  /** Returns this aligner with another method. At a limit it still steps down to a faster one. */
  public FamilyAligner withMethod(Method newMethod) {
    return new FamilyAligner(scoring, newMethod, motifs, ordered);
  }

  /**
   * Returns this aligner with other motifs. One occurrence of each, in every member that has one,
   * lies in common columns, but elements of variable count are aligned freely. Motifs do not
   * overlap and have one order in all members; a member that cannot keep it is anchored by as many
   * as can.
   *
   * @param inOrder whether that order is the listed one
   * @throws IllegalArgumentException if they are more than {@link #MOST_MOTIFS}
   */
  public FamilyAligner withMotifs(List<MotifPattern> newMotifs, boolean inOrder) {
    if (newMotifs.size() > MOST_MOTIFS) {
      throw new IllegalArgumentException(
          "An alignment takes at most " + MOST_MOTIFS + " motifs, not " + newMotifs.size());
    }
    return new FamilyAligner(scoring, method, List.copyOf(newMotifs), inOrder);
  }

  /**
   * Returns an alignment of all members; at a limit a rougher one. Equal members get equal rows,
   * and an empty one only gaps.
   *
   * @throws LimitReached if the memory does not even hold the result
   * @throws IllegalArgumentException if the members have more than {@link #MOST_SYMBOLS}
   */
  public FamilyAlignment align(List<int[]> members, Budget budget) {
    Meter meter = Meter.of(budget);
    TreeSet<int[]> sorted = new TreeSet<>(LONGEST_FIRST);
    members.stream().filter(member -> member.length > 0).forEach(sorted::add);
    List<int[]> distinct = List.copyOf(sorted);
    int[] indices =
        members.stream()
            .mapToInt(
                member -> Math.max(-1, Collections.binarySearch(distinct, member, LONGEST_FIRST)))
            .toArray();
    try (Meter.Scope scope = meter.scope()) {
      distinct.forEach(member -> meter.reserveArray(member.length, BYTES_PER_RESIDUE));
      ResidueCodes codes = new ResidueCodes(distinct, scoring);
      List<int[]> residues = distinct.stream().map(codes::standardised).toList();
      Caveat caveat = new Caveat();
      MotifChoice choice =
          new MotifChoice(
              distinct, motifs, ordered, () -> draft(residues, codes, caveat, meter), meter);
      MethodLadder.Climbed found =
          new MethodLadder(anchored(residues, choice::anchors), codes, caveat, meter).align(method);
      return new FamilyAlignment(indices, found, choice, motifs.size(), caveat.text());
    }
  }

  private ColumnLayout draft(List<int[]> residues, ResidueCodes codes, Caveat caveat, Meter meter) {
    try (Meter.Scope share = meter.shareOfRest(DRAFT_SHARE);
        Meter.Scope stage = meter.stage(0, 0)) {
      return new MethodLadder(anchored(residues, member -> new int[0]), codes, caveat, meter)
          .align(method)
          .layout();
    }
  }

  private static List<AnchoredSequence> anchored(List<int[]> residues, IntFunction<int[]> anchors) {
    return IntStream.range(0, residues.size())
        .mapToObj(member -> new AnchoredSequence(residues.get(member), anchors.apply(member)))
        .toList();
  }
}
