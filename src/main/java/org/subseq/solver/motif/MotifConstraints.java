package org.subseq.solver.motif;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a solution must and must not contain.
 *
 * <pre>{@code
 * MotifConstraints kinase =
 *     MotifConstraints.NONE.include(Motif.of('H', 'R', 'D'), Motif.of('D', 'F', 'G'));
 * kinase.withUnbroken(true).included(); // [HRD, DFG]
 * }</pre>
 *
 * @param included motifs that must be substrings of the solution; they may overlap
 * @param excluded motifs that must not be substrings of the solution
 * @param includedSubsequences motifs that must be subsequences of the solution
 * @param excludedSubsequences motifs that must not be subsequences of the solution
 * @param ordered whether the included substrings must follow each other as listed, without overlap
 * @param unbroken whether the included substrings must lie on consecutive positions of the inputs
 */
public record MotifConstraints(
    List<Motif> included,
    List<Motif> excluded,
    List<Motif> includedSubsequences,
    List<Motif> excludedSubsequences,
    boolean ordered,
    boolean unbroken) {

  /** No constraint: every common subsequence is a solution. */
  public static final MotifConstraints NONE =
      new MotifConstraints(List.of(), List.of(), List.of(), List.of(), false, false);

  /** Copies the lists. */
  public MotifConstraints {
    included = List.copyOf(included);
    excluded = List.copyOf(excluded);
    includedSubsequences = List.copyOf(includedSubsequences);
    excludedSubsequences = List.copyOf(excludedSubsequences);
  }

  /** Returns these constraints with more included substrings. */
  public MotifConstraints include(Motif... motifs) {
    return new MotifConstraints(
        plus(included, motifs),
        excluded,
        includedSubsequences,
        excludedSubsequences,
        ordered,
        unbroken);
  }

  /** Returns these constraints with more excluded substrings. */
  public MotifConstraints exclude(Motif... motifs) {
    return new MotifConstraints(
        included,
        plus(excluded, motifs),
        includedSubsequences,
        excludedSubsequences,
        ordered,
        unbroken);
  }

  /** Returns these constraints with more included subsequences. */
  public MotifConstraints includeSubsequence(Motif... motifs) {
    return new MotifConstraints(
        included,
        excluded,
        plus(includedSubsequences, motifs),
        excludedSubsequences,
        ordered,
        unbroken);
  }

  /** Returns these constraints with more excluded subsequences. */
  public MotifConstraints excludeSubsequence(Motif... motifs) {
    return new MotifConstraints(
        included,
        excluded,
        includedSubsequences,
        plus(excludedSubsequences, motifs),
        ordered,
        unbroken);
  }

  /** Returns these constraints with or without an order among the included substrings. */
  public MotifConstraints withOrdered(boolean inOrder) {
    return new MotifConstraints(
        included, excluded, includedSubsequences, excludedSubsequences, inOrder, unbroken);
  }

  /** Returns these constraints with or without the demand for unbroken included substrings. */
  public MotifConstraints withUnbroken(boolean intact) {
    return new MotifConstraints(
        included, excluded, includedSubsequences, excludedSubsequences, ordered, intact);
  }

  private static List<Motif> plus(List<Motif> motifs, Motif[] more) {
    return Stream.concat(motifs.stream(), Stream.of(more)).toList();
  }
}
