package org.subseq.solver.bounded.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.subseq.solver.Solution;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.Incumbent;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.Occurrences;
import org.subseq.solver.internal.early.EarlyAnswer;
import org.subseq.solver.lcs.Lcs;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * A pair of sequences reduced to the symbols that a solution can hold, numbered from 0.
 *
 * <p>The methods answer with a <em>word</em>: the solution's symbols, without positions.
 */
public final class BoundedInstance {
  /** The memory of an instance and of the rows and words that go with it, for each input symbol. */
  public static final long BYTES_PER_SYMBOL = 32;

  /** Each takes passes over the sequences, which the clock does not stop. */
  private static final int MOST_REQUIRED_FOR_EARLY_ANSWER = 64;

  public final int[] first;
  public final int[] second;
  public final int symbols;
  public final Occurrences inFirst;
  public final Occurrences inSecond;

  private final DenseAlphabet alphabet;
  private final int[] limits;
  private final boolean[] required;
  private final int requiredCount;

  /** Reduces a pair; a required symbol that no solution can hold is dropped like any other. */
  public BoundedInstance(int[] first, int[] second, Bounds bounds) {
    this(first, second, s -> bounds.of(s).orElse(Integer.MAX_VALUE), bounds.required()::contains);
  }

  private BoundedInstance(
      int[] anyFirst, int[] anySecond, IntUnaryOperator bound, IntPredicate isRequired) {
    DenseAlphabet ofSecond = DenseAlphabet.of(anySecond);
    int[] usable =
        Arrays.stream(anyFirst)
            .filter(symbol -> ofSecond.code(symbol) >= 0 && bound.applyAsInt(symbol) > 0)
            .toArray();
    alphabet = DenseAlphabet.of(usable);
    symbols = alphabet.size();
    first = alphabet.encode(usable);
    second = encode(anySecond);
    inFirst = new Occurrences(first, symbols);
    inSecond = new Occurrences(second, symbols);
    limits = new int[symbols];
    required = new boolean[symbols];
    for (int code = 0; code < symbols; code++) {
      int symbol = alphabet.symbol(code);
      limits[code] = Math.min(available(code), bound.applyAsInt(symbol));
      required[code] = isRequired.test(symbol);
    }
    requiredCount = (int) IntStream.range(0, symbols).filter(this::required).count();
  }

  /**
   * Returns the instance of two stretches; like all derived ones, it decodes to this one's symbols.
   */
  public BoundedInstance part(int firstStart, int firstEnd, int secondStart, int secondEnd) {
    return new BoundedInstance(
        Arrays.copyOfRange(first, firstStart, firstEnd),
        Arrays.copyOfRange(second, secondStart, secondEnd),
        this::limit,
        this::required);
  }

  /** Returns the instance for what can precede a match in a solution. */
  public BoundedInstance before(int row, int column) {
    int used = first[row];
    return new BoundedInstance(
        Arrays.copyOf(first, row),
        Arrays.copyOf(second, column),
        symbol -> symbol == used ? limits[symbol] - 1 : limits[symbol],
        symbol -> symbol != used && required[symbol]);
  }

  /** Returns the repetition-free instance of the required symbols alone. */
  public BoundedInstance requiredOnly() {
    return new BoundedInstance(first, second, symbol -> required[symbol] ? 1 : 0, symbol -> false);
  }

  /** Returns an incumbent that takes any common subsequence, and {@link #repair repairs} it. */
  public Incumbent<int[]> newIncumbent() {
    return newIncumbent(requiredCount);
  }

  /** Returns the same, with no interest in words below a length. */
  public Incumbent<int[]> newIncumbent(int shortest) {
    Incumbent<int[]> best =
        new Incumbent<>(word -> word.length, shortest, capacity(), this::repair);
    best.offer(new int[0]);
    return best;
  }

  /**
   * Returns a common subsequence without the occurrences beyond each bound, if it has the required
   * symbols. Labels that are no symbols are skipped.
   */
  private Optional<int[]> repair(int[] common) {
    int[] counts = new int[symbols];
    int[] kept = new int[common.length];
    int length = 0;
    int missing = requiredCount;
    for (int symbol : common) {
      if (symbol < symbols && counts[symbol] < limits[symbol]) {
        kept[length++] = symbol;
        missing -= counts[symbol]++ == 0 && required[symbol] ? 1 : 0;
      }
    }
    return missing == 0 ? Optional.of(Arrays.copyOf(kept, length)) : Optional.empty();
  }

  /** Takes a first solution and bound from a plain LCS, which often settles the matter. */
  public void offerPlainLcs(Incumbent<int[]> best, Meter meter) {
    Solution plain = Lcs.solve(first, second, Lcs.Method.AUTO, meter.budget());
    if (!plain.positions().isEmpty()) {
      best.offer(plain.positions().get(0).select(first));
    }
    plain.upperBound().ifPresent(bound -> best.limitTo((int) bound));
  }

  /** Where a limit has left no solution, builds one around the required symbols if that is easy. */
  public void offerEarlyAnswer(Incumbent<int[]> best, Meter meter) {
    if (best.solution().isEmpty() && requiredCount <= MOST_REQUIRED_FOR_EARLY_ANSWER) {
      PatternConstraints rules =
          PatternConstraints.NONE.includeSubsequence(
              IntStream.range(0, symbols)
                  .filter(this::required)
                  .mapToObj(symbol -> MotifPattern.of(Motif.of(symbol)))
                  .toArray(MotifPattern[]::new));
      EarlyAnswer.word(List.of(first, second), rules, meter).ifPresent(best::offer);
    }
  }

  /** Returns how often a symbol occurs in the sequence that has fewer of it. */
  public int available(int symbol) {
    return Math.min(inFirst.count(symbol), inSecond.count(symbol));
  }

  /** Returns how often a solution can hold a symbol: at least 1, and at most what is available. */
  public int limit(int symbol) {
    return limits[symbol];
  }

  /** Returns whether a common subsequence could exceed a symbol's bound. */
  public boolean scarce(int symbol) {
    return limits[symbol] < available(symbol);
  }

  public boolean required(int symbol) {
    return required[symbol];
  }

  /** Returns whether a method has to keep an eye on a symbol. */
  public boolean constrained(int symbol) {
    return required[symbol] || scarce(symbol);
  }

  public int requiredCount() {
    return requiredCount;
  }

  /** Returns the sum of the limits, which no solution exceeds. */
  public int capacity() {
    return Arrays.stream(limits).sum();
  }

  /** Returns the number of pairs of positions that hold the same symbol. */
  public long matches() {
    return Arrays.stream(first).mapToLong(inSecond::count).sum();
  }

  /** Translates original symbols to this instance's, and leaves out those that it lacks. */
  private int[] encode(int[] original) {
    return Arrays.stream(alphabet.encode(original)).filter(code -> code >= 0).toArray();
  }

  /** Translates a word back to the original symbols. */
  public int[] decode(int[] word) {
    return Arrays.stream(word).map(alphabet::symbol).toArray();
  }
}
