package org.subseq.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.subseq.solver.internal.scoring.PublishedMatrices;

/**
 * The score of each pair of symbols that face each other in an alignment.
 *
 * <pre>{@code
 * SubstitutionMatrix.named("BLOSUM62").score('I', 'V');   // 3
 * SubstitutionMatrix.nucleotides(2, -3).score('T', 'U');  // 2
 * SubstitutionMatrix.identity(1, -1).score(70_000, 9);    // -1
 * }</pre>
 *
 * <p>A negative symbol, or one that the matrix does not {@linkplain #knows know}, has the
 * {@linkplain #lowest lowest} score with everything, itself included.
 */
public final class SubstitutionMatrix {
  /** No score or gap cost is larger, or smaller than its negative. */
  public static final int LIMIT = 1_000_000;

  /** The IUPAC codes; the bits of a code's index are the bases A, C, G and T that it allows. */
  private static final String NUCLEOTIDES = "-ACMGRSVTWYHKDBN";

  private static final int ASCII = 128;

  private final String name;

  /** The row and column of each symbol; empty if all that counts is whether symbols are equal. */
  private final Map<Integer, Integer> indices;

  private final int[][] scores;
  private final int highest;
  private final int lowest;

  /** The scores of all pairs of ASCII symbols, for speed. */
  private final int[] ascii = new int[ASCII * ASCII];

  private final boolean[] knownAscii = new boolean[ASCII];

  private SubstitutionMatrix(String name, Map<Integer, Integer> indices, int[][] scores) {
    IntSummaryStatistics range =
        Arrays.stream(scores).flatMapToInt(Arrays::stream).summaryStatistics();
    if (range.getMax() > LIMIT || range.getMin() < -LIMIT) {
      throw new IllegalArgumentException("A score must lie between -" + LIMIT + " and " + LIMIT);
    }
    this.name = name;
    this.indices = Map.copyOf(indices);
    this.scores = scores;
    this.highest = range.getMax();
    this.lowest = range.getMin();
    Arrays.fill(ascii, lowest);
    int[] known = IntStream.range(0, ASCII).filter(this::has).toArray();
    for (int first : known) {
      knownAscii[first] = true;
      for (int second : known) {
        ascii[first * ASCII + second] = lookUp(first, second);
      }
    }
  }

  /** Returns the names that {@link #named} takes: BLOSUM30 to BLOSUM100, and PAM10 to PAM500. */
  public static List<String> names() {
    return PublishedMatrices.names();
  }

  /**
   * Returns a published matrix for amino acids in either case. J, O and U score as X.
   *
   * @throws IllegalArgumentException if the name is none of {@link #names}, in any case
   */
  public static SubstitutionMatrix named(String name) {
    String standard = name.toUpperCase(Locale.ROOT);
    int[][] scores =
        PublishedMatrices.find(standard)
            .orElseThrow(() -> new IllegalArgumentException("No matrix is named " + name));
    Map<Integer, Integer> indices = new HashMap<>();
    for (char letter : (PublishedMatrices.LETTERS + "JOU").toCharArray()) {
      int index = PublishedMatrices.LETTERS.indexOf(letter);
      putBothCases(indices, letter, index >= 0 ? index : PublishedMatrices.LETTERS.indexOf('X'));
    }
    return new SubstitutionMatrix(standard, indices, scores);
  }

  /**
   * Returns the matrix for DNA and RNA in either case, where U is T and X is N. A pair with an
   * IUPAC code has the mean score of the pairs of bases that it stands for, rounded.
   */
  public static SubstitutionMatrix nucleotides(int match, int mismatch) {
    requireOrder(match, mismatch);
    int codes = NUCLEOTIDES.length() - 1;
    int[][] scores = new int[codes][codes];
    Map<Integer, Integer> indices = new HashMap<>();
    for (int first = 1; first <= codes; first++) {
      putBothCases(indices, NUCLEOTIDES.charAt(first), first - 1);
      for (int second = 1; second <= codes; second++) {
        double pairs = Integer.bitCount(first) * Integer.bitCount(second);
        double equal = Integer.bitCount(first & second) / pairs;
        scores[first - 1][second - 1] = (int) Math.round(equal * match + (1 - equal) * mismatch);
      }
    }
    putBothCases(indices, 'U', NUCLEOTIDES.indexOf('T') - 1);
    putBothCases(indices, 'X', NUCLEOTIDES.indexOf('N') - 1);
    return new SubstitutionMatrix("nucleotides " + signed(match, mismatch), indices, scores);
  }

  /** Returns the matrix for any symbols that asks only whether two are equal. */
  public static SubstitutionMatrix identity(int match, int mismatch) {
    requireOrder(match, mismatch);
    int[][] scores = {{match, mismatch}};
    return new SubstitutionMatrix("identity " + signed(match, mismatch), Map.of(), scores);
  }

  /**
   * Returns a matrix of one's own, which need not be symmetric.
   *
   * @param symbols distinct, and not negative
   * @param scores a row for each symbol in the first sequence, a column for each in the second
   */
  public static SubstitutionMatrix of(String name, int[] symbols, int[][] scores) {
    Map<Integer, Integer> indices = new HashMap<>();
    for (int index = 0; index < symbols.length; index++) {
      if (symbols[index] < 0 || indices.put(symbols[index], index) != null) {
        throw new IllegalArgumentException("A matrix's symbols must be distinct and not negative");
      }
    }
    if (symbols.length == 0
        || scores.length != symbols.length
        || Arrays.stream(scores).anyMatch(row -> row.length != symbols.length)) {
      throw new IllegalArgumentException("A matrix needs a row and a column for each symbol");
    }
    return new SubstitutionMatrix(
        name, indices, Arrays.stream(scores).map(int[]::clone).toArray(int[][]::new));
  }

  /** Returns the score of a symbol of the first sequence that faces one of the second. */
  public int score(int first, int second) {
    return ((first | second) & -ASCII) == 0 ? ascii[first * ASCII + second] : lookUp(first, second);
  }

  /** Returns whether the matrix has scores for a symbol. */
  public boolean knows(int symbol) {
    return (symbol & -ASCII) == 0 ? knownAscii[symbol] : has(symbol);
  }

  /** Returns whether this is an {@link #identity} matrix. */
  public boolean isIdentity() {
    return indices.isEmpty();
  }

  /** Returns the highest score of any pair. */
  public int highest() {
    return highest;
  }

  /** Returns the lowest score of any pair. */
  public int lowest() {
    return lowest;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SubstitutionMatrix matrix
        && indices.equals(matrix.indices)
        && Arrays.deepEquals(scores, matrix.scores);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(scores);
  }

  /** Returns the name, such as {@code BLOSUM62} or {@code nucleotides +2/-3}. */
  @Override
  public String toString() {
    return name;
  }

  private boolean has(int symbol) {
    return indices.isEmpty() ? symbol >= 0 : indices.containsKey(symbol);
  }

  private int lookUp(int first, int second) {
    if (indices.isEmpty() || first < 0) {
      return first == second && first >= 0 ? highest : lowest;
    }
    Integer row = indices.get(first);
    Integer column = indices.get(second);
    return row == null || column == null ? lowest : scores[row][column];
  }

  private static void putBothCases(Map<Integer, Integer> indices, int letter, int index) {
    indices.put(letter, index);
    indices.put(Character.toLowerCase(letter), index);
  }

  private static void requireOrder(int match, int mismatch) {
    if (match <= mismatch) {
      throw new IllegalArgumentException("A match must score more than a mismatch");
    }
  }

  private static String signed(int match, int mismatch) {
    return String.format(Locale.ROOT, "%+d/%+d", match, mismatch);
  }
}
