package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A motif as PROSITE writes it: with wildcards, forbidden symbols, gaps of variable length and
 * anchors. Unlike a {@link Motif}, it can occur in several lengths.
 *
 * <pre>{@code
 * MotifPattern finger = MotifPattern.parse("C-x(2,4)-C-{P}");
 * finger.minLength(); // 5
 * finger.matches("ACAACCAG".codePoints().toArray()).size(); // 2
 * }</pre>
 *
 * <p>Two patterns are equal if they have the same places and anchors, whatever their names.
 */
public final class MotifPattern {
  private final List<PatternVariant> variants;
  private final List<PatternElement> outline;
  private final int maxLength;
  private final Optional<Motif> plain;
  private final String name;

  private MotifPattern(List<PatternVariant> variants, Optional<Motif> plain, String name) {
    this.variants = variants;
    this.plain = plain;
    this.name = name;
    List<PatternElement> common = mandatoryPlaces(variants.get(0));
    int longest = variants.get(0).maxLength();
    for (PatternVariant variant : variants.subList(1, variants.size())) {
      common = joinedAtTheEnd(common, mandatoryPlaces(variant));
      longest = Math.max(longest, variant.maxLength());
    }
    outline = common;
    maxLength = longest;
  }

  /**
   * Reads one pattern, whose symbols are the code points of its letters.
   *
   * @throws IllegalArgumentException if it is malformed, with the place; or too large
   * @see PatternSyntax
   */
  public static MotifPattern parse(String text) {
    return PatternSyntax.CODE_POINTS.parse(text);
  }

  /** Returns the pattern that says what a motif says, under the motif's name. */
  public static MotifPattern of(Motif motif) {
    List<PatternElement> places = new ArrayList<>(motif.length());
    for (int place = 0; place < motif.length(); place++) {
      places.add(PatternElement.of(motif.symbols(place)));
    }
    return new MotifPattern(
        List.of(new PatternVariant(places, false, false)), Optional.of(motif), "");
  }

  /** Returns the pattern of some elements in a row, without anchors. */
  public static MotifPattern of(PatternElement... elements) {
    return anyOf(List.of(new PatternVariant(List.of(elements), false, false)));
  }

  /** Returns the pattern that occurs wherever one of the variants does. */
  public static MotifPattern anyOf(List<PatternVariant> variants) {
    List<PatternVariant> distinct = variants.stream().distinct().toList();
    if (distinct.isEmpty()) {
      throw new IllegalArgumentException("A pattern needs a variant");
    }
    Optional<Motif> plain =
        Optional.of(distinct.get(0))
            .filter(only -> distinct.size() == 1 && only.isPlain())
            .map(only -> only.places().stream().map(PatternElement::listed).toArray(int[][]::new))
            .map(Motif::ofClasses);
    return new MotifPattern(distinct, plain, "");
  }

  private static List<PatternElement> mandatoryPlaces(PatternVariant variant) {
    return variant.minLength() == variant.maxLength()
        ? variant.places()
        : variant.places().stream().filter(place -> place.min() == 1).toList();
  }

  private static List<PatternElement> joinedAtTheEnd(
      List<PatternElement> one, List<PatternElement> other) {
    return IntStream.range(-Math.min(one.size(), other.size()), 0)
        .mapToObj(back -> one.get(one.size() + back).or(other.get(other.size() + back)))
        .toList();
  }

  /** Returns this pattern with the name by which a solution's note refers to it. */
  public MotifPattern named(String newName) {
    return new MotifPattern(variants, plain.map(motif -> motif.named(newName)), newName);
  }

  /** Returns the ways in which it can occur; one is enough. */
  public List<PatternVariant> variants() {
    return variants;
  }

  /** Returns the plain motif that says the same, if there is one. */
  public Optional<Motif> asMotif() {
    return plain;
  }

  /** Returns the fewest symbols of an occurrence, which is at least 1. */
  public int minLength() {
    return outline.size();
  }

  /** Returns the most symbols of an occurrence. */
  public int maxLength() {
    return maxLength;
  }

  /**
   * Returns {@link #minLength} places that every occurrence holds as a subsequence. For one
   * variant, that is its shortest form.
   */
  public List<PatternElement> outline() {
    return outline;
  }

  /** Returns whether some variant is tied to an end of the sequence. */
  public boolean isAnchored() {
    for (PatternVariant variant : variants) {
      if (variant.atStart() || variant.atEnd()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pattern that matches the same stretches, wherever they lie. */
  public MotifPattern withoutAnchors() {
    return isAnchored()
        ? anyOf(variants.stream().map(v -> new PatternVariant(v.elements(), false, false)).toList())
            .named(toString())
        : this;
  }

  /** Returns the pattern that occurs in the sequence read backwards, under the same name. */
  public MotifPattern reversed() {
    return anyOf(variants.stream().map(PatternVariant::reversed).toList()).named(toString());
  }

  /** Returns the pattern with each symbol replaced, as by its complement, under the same name. */
  public MotifPattern mapped(IntUnaryOperator change) {
    return anyOf(
            variants.stream()
                .map(
                    variant ->
                        new PatternVariant(
                            variant.elements().stream().map(e -> e.mapped(change)).toList(),
                            variant.atStart(),
                            variant.atEnd()))
                .toList())
        .named(toString());
  }

  /** Returns whether some subsequence of a sequence spells the pattern. */
  public boolean fitsInto(int[] sequence) {
    for (PatternVariant variant : variants) {
      List<PatternElement> places = mandatoryPlaces(variant);
      int place = 0;
      for (int at = 0; at < sequence.length && place < places.size(); at++) {
        place += places.get(place).allows(sequence[at]) ? 1 : 0;
      }
      if (place == places.size()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the position after each occurrence that begins at a start, in rising order. */
  public int[] ends(int[] sequence, int start) {
    int[] ends = variants.get(0).ends(sequence, start);
    for (int k = 1; k < variants.size(); k++) {
      int[] more = variants.get(k).ends(sequence, start);
      ends = more.length == 0 ? ends : union(ends, more);
    }
    return ends;
  }

  private static int[] union(int[] one, int[] other) {
    return Stream.of(one, other).flatMapToInt(Arrays::stream).sorted().distinct().toArray();
  }

  /** Returns every stretch of a sequence that it matches, by start and then by end. */
  public List<PatternMatch> matches(int[] sequence) {
    List<PatternMatch> matches = new ArrayList<>();
    for (int start = 0; start < sequence.length; start++) {
      for (int end : ends(sequence, start)) {
        matches.add(new PatternMatch(start, end, 0));
      }
    }
    return matches;
  }

  /** Returns the name; without one, the pattern as PROSITE writes it. */
  @Override
  public String toString() {
    if (!name.isEmpty()) {
      return name;
    }
    return plain
        .map(Motif::toString)
        .orElseGet(
            () -> variants.stream().map(Object::toString).collect(Collectors.joining(" or ")));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MotifPattern pattern && variants.equals(pattern.variants);
  }

  @Override
  public int hashCode() {
    return variants.hashCode();
  }
}
