package org.subseq.solver.motif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.constraints.Satisfiability;

/**
 * What a solution must and must not contain, and how often each symbol may occur in it. These are
 * {@link MotifConstraints} with patterns in place of motifs, and with bounds.
 *
 * <pre>{@code
 * PatternConstraints finger =
 *     PatternConstraints.NONE
 *         .include(MotifPattern.parse("C-x(2,4)-C"))
 *         .withBounds(Bounds.none().with('P', 0));
 * finger.included(); // [C-x(2,4)-C]
 * }</pre>
 *
 * <p>A pattern is a regular expression on the solution, so its anchors are the solution's ends. As
 * a subsequence it lets any symbols stand between its places, and its anchors tie the first or last
 * place of its shortest form to an end.
 */
public final class PatternConstraints {
  /** No constraint: every common subsequence is a solution. */
  public static final PatternConstraints NONE = of(MotifConstraints.NONE);

  private final List<MotifPattern> included;
  private final List<MotifPattern> excluded;
  private final List<MotifPattern> includedSubsequences;
  private final List<MotifPattern> excludedSubsequences;
  private final boolean ordered;
  private final boolean unbroken;
  private final Bounds bounds;

  /**
   * Creates constraints without bounds, whose parts mean what those of {@link MotifConstraints} do.
   *
   * @throws IllegalArgumentException if a subsequence has several variants
   */
  public PatternConstraints(
      List<MotifPattern> included,
      List<MotifPattern> excluded,
      List<MotifPattern> includedSubsequences,
      List<MotifPattern> excludedSubsequences,
      boolean ordered,
      boolean unbroken) {
    this(
        List.copyOf(included),
        List.copyOf(excluded),
        asSubsequences(includedSubsequences),
        asSubsequences(excludedSubsequences),
        ordered,
        unbroken,
        Bounds.none());
  }

  private PatternConstraints(
      List<MotifPattern> included,
      List<MotifPattern> excluded,
      List<MotifPattern> includedSubsequences,
      List<MotifPattern> excludedSubsequences,
      boolean ordered,
      boolean unbroken,
      Bounds bounds) {
    this.included = included;
    this.excluded = excluded;
    this.includedSubsequences = includedSubsequences;
    this.excludedSubsequences = excludedSubsequences;
    this.ordered = ordered;
    this.unbroken = unbroken;
    this.bounds = bounds;
  }

  /** Returns the constraints that say the same as those of plain motifs. */
  public static PatternConstraints of(MotifConstraints motifs) {
    return new PatternConstraints(
        patterns(motifs.included()),
        patterns(motifs.excluded()),
        patterns(motifs.includedSubsequences()),
        patterns(motifs.excludedSubsequences()),
        motifs.ordered(),
        motifs.unbroken());
  }

  private static List<MotifPattern> patterns(List<Motif> motifs) {
    return motifs.isEmpty() ? List.of() : motifs.stream().map(MotifPattern::of).toList();
  }

  private static List<MotifPattern> asSubsequences(List<MotifPattern> patterns) {
    for (MotifPattern pattern : patterns) {
      if (pattern.variants().size() > 1) {
        throw new IllegalArgumentException(pattern + " has variants, so it is no subsequence");
      }
    }
    return List.copyOf(patterns);
  }

  /** Returns the patterns that must be substrings of the solution; they may overlap. */
  public List<MotifPattern> included() {
    return included;
  }

  /** Returns the patterns that must not be substrings of the solution. */
  public List<MotifPattern> excluded() {
    return excluded;
  }

  /** Returns the patterns that must be subsequences of the solution. */
  public List<MotifPattern> includedSubsequences() {
    return includedSubsequences;
  }

  /** Returns the patterns that must not be subsequences of the solution. */
  public List<MotifPattern> excludedSubsequences() {
    return excludedSubsequences;
  }

  /** Returns whether the included substrings must follow each other as listed, without overlap. */
  public boolean ordered() {
    return ordered;
  }

  /** Returns whether the included substrings must lie on consecutive positions of the inputs. */
  public boolean unbroken() {
    return unbroken;
  }

  /** Returns how often each symbol may occur in the solution, and which symbols must. */
  public Bounds bounds() {
    return bounds;
  }

  /** Returns these constraints with more included substrings. */
  public PatternConstraints include(MotifPattern... patterns) {
    return with(plus(included, patterns), excluded, includedSubsequences, excludedSubsequences);
  }

  /** Returns these constraints with more excluded substrings. */
  public PatternConstraints exclude(MotifPattern... patterns) {
    return with(included, plus(excluded, patterns), includedSubsequences, excludedSubsequences);
  }

  /** Returns these constraints with more included subsequences. */
  public PatternConstraints includeSubsequence(MotifPattern... patterns) {
    return with(
        included,
        excluded,
        asSubsequences(plus(includedSubsequences, patterns)),
        excludedSubsequences);
  }

  /** Returns these constraints with more excluded subsequences. */
  public PatternConstraints excludeSubsequence(MotifPattern... patterns) {
    return with(
        included,
        excluded,
        includedSubsequences,
        asSubsequences(plus(excludedSubsequences, patterns)));
  }

  /** Returns these constraints with or without an order among the included substrings. */
  public PatternConstraints withOrdered(boolean inOrder) {
    return with(inOrder, unbroken, bounds);
  }

  /** Returns these constraints with or without the demand for unbroken included substrings. */
  public PatternConstraints withUnbroken(boolean intact) {
    return with(ordered, intact, bounds);
  }

  /** Returns these constraints with other bounds. */
  public PatternConstraints withBounds(Bounds newBounds) {
    return with(ordered, unbroken, newBounds);
  }

  /** Returns why no sequence at all obeys these constraints, if a short search shows it. */
  public Optional<String> contradiction() {
    return Satisfiability.contradiction(this);
  }

  private PatternConstraints with(boolean inOrder, boolean intact, Bounds newBounds) {
    return new PatternConstraints(
        included, excluded, includedSubsequences, excludedSubsequences, inOrder, intact, newBounds);
  }

  private PatternConstraints with(
      List<MotifPattern> in,
      List<MotifPattern> out,
      List<MotifPattern> inOrder,
      List<MotifPattern> notInOrder) {
    return new PatternConstraints(in, out, inOrder, notInOrder, ordered, unbroken, bounds);
  }

  private static List<MotifPattern> plus(List<MotifPattern> patterns, MotifPattern[] more) {
    return Stream.concat(patterns.stream(), Stream.of(more)).toList();
  }

  private List<Object> parts() {
    return List.of(
        included, excluded, includedSubsequences, excludedSubsequences, ordered, unbroken, bounds);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof PatternConstraints constraints && parts().equals(constraints.parts()));
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "included %s, excluded %s, subsequences %s and not %s, ordered %s, unbroken %s, %s"
        .formatted(parts().toArray());
  }
}
