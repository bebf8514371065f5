package org.subseq.sequence;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text as solvers see it, with each symbol's own spelling. It is a list of items: a letter, a
 * name, or in run notation a letter with a count, which is never expanded unless asked for.
 *
 * <p>It never changes. With at most 256 distinct items it takes a byte for each, and a plain text
 * of letters is not even copied. A solver that passes over it once can {@linkplain #symbols(long,
 * long) read it in windows}.
 */
public final class Sequence implements Serializable {
  /** The most symbols that are held one by one: more than the longest human chromosome. */
  public static final int LONGEST = 300_000_000;

  /** The most symbols in run notation; the sum of two such lengths still fits 64 bits. */
  public static final long LONGEST_IN_RUNS = 1_000_000_000_000_000_000L;

  /** So many letters tell nucleotides from a protein. */
  private static final int STRAND_SAMPLE = 200;

  /** Receives a stretch of one item. */
  public interface Visitor {
    void visit(String spelling, int symbol, long count);
  }

  /** Runs in which neighbours differ: {@code lengths[k]} times {@code symbols[k]}. */
  @SuppressWarnings("ArrayRecordComponent") // Only carries two arrays to a solver.
  public record Runs(int[] symbols, long[] lengths) {}

  final Items items;

  /** The position after each item; null where every item is one symbol. */
  final long @Nullable [] ends;

  Sequence(Items items, long @Nullable [] ends) {
    this.items = items;
    this.ends = ends;
  }

  /** Returns the number of symbols. */
  public long length() {
    return start(items.size());
  }

  /** Returns whether its symbols are names, as they may be in run notation too. */
  public boolean isOfNames() {
    return items.tokens();
  }

  /** Returns whether {@link #symbols} has to expand runs. */
  public boolean isCompressed() {
    return length() != items.size();
  }

  /**
   * Returns every symbol, in a new array.
   *
   * @throws InvalidText if runs would expand to more than {@link #LONGEST}
   */
  public int[] symbols() {
    return symbols(0, length());
  }

  /**
   * Returns the symbols from {@code start} to {@code end} (exclusive), in time for their number.
   *
   * @throws InvalidText if they are more than {@link #LONGEST}
   */
  public int[] symbols(long start, long end) {
    Objects.checkFromToIndex(start, end, length());
    requireHoldable(end - start);
    int[] window = new int[(int) (end - start)];
    copySymbols(start, window);
    return window;
  }

  /** Fills an array with the symbols from {@code start} on. */
  public void copySymbols(long start, int[] window) {
    Objects.checkFromIndexSize(start, window.length, length());
    if (!isCompressed()) {
      items.codes().translate((int) start, items.symbols(), window);
      return;
    }
    long end = start + window.length;
    for (int item = itemAt(start), filled = 0; filled < window.length; item++) {
      int next = (int) (Math.min(end, start(item + 1)) - start);
      Arrays.fill(window, filled, next, items.symbol(item));
      filled = next;
    }
  }

  /** Returns the maximal runs, whatever the notation was. */
  public Runs runs() {
    int count = 0;
    for (int item = 0; item < items.size(); item++) {
      count += startsRun(item) ? 1 : 0;
    }
    Runs runs = new Runs(new int[count], new long[count]);
    for (int item = 0, run = -1; item < items.size(); item++) {
      if (startsRun(item)) {
        runs.symbols[++run] = items.symbol(item);
      }
      runs.lengths[run] += start(item + 1) - start(item);
    }
    return runs;
  }

  /** Returns the symbol at a position as the user wrote it. */
  public String spelling(long position) {
    return items.spelling(itemAt(position));
  }

  /** Visits the items from {@code start} to {@code end} (exclusive), in time for their number. */
  public void visit(long start, long end, Visitor visitor) {
    long at = start;
    for (int item = itemAt(start); at < end; item++) {
      long next = Math.min(end, start(item + 1));
      visitor.visit(items.spelling(item), items.symbol(item), next - at);
      at = next;
    }
  }

  /** Appends a stretch as the user wrote it; a name is set off from earlier text by a space. */
  public void spell(long start, long end, StringBuilder text) {
    if (!isCompressed()
        && items.latinLetters() != null
        && items.codes() instanceof Codes.Narrow letters) {
      // A whole string is copied at once, but a range of one letter by letter.
      String stretch = letters.codes().substring((int) start, (int) end);
      text.append(stretch);
      return;
    }
    visit(
        start,
        end,
        (spelling, symbol, count) -> {
          String gap = items.tokens() ? " " : "";
          text.append(text.isEmpty() ? "" : gap).append(spelling);
          if (count > 1) {
            text.append((gap + spelling).repeat(Math.toIntExact(count - 1)));
          }
        });
  }

  /**
   * Returns the other strand: bases complemented, or names with flipped signs, in reverse order.
   *
   * @throws InvalidText if a letter is no nucleotide code
   */
  public Sequence otherStrand(Alphabet alphabet) {
    return otherStrand(alphabet, this);
  }

  /** Does so beside another sequence, which tells RNA from DNA if this has neither U nor T. */
  public Sequence otherStrand(Alphabet alphabet, Sequence partner) {
    int odd = items.firstWithoutComplement();
    if (odd >= 0) {
      throw new InvalidText(
          items.spelling(odd)
              + " at position "
              + (start(odd) + 1)
              + " is no nucleotide, so there is no other strand");
    }
    long[] mirrored = ends == null ? null : new long[items.size()];
    if (mirrored != null) {
      Arrays.setAll(mirrored, item -> length() - start(items.size() - 1 - item));
    }
    return new Sequence(items.otherStrand(alphabet, partner.items.isRna()), mirrored);
  }

  /**
   * Returns the sequence as a circle that is read from a position on.
   *
   * @throws InvalidText if runs would expand to more than {@link #LONGEST}
   */
  public Sequence cutAt(int start) {
    requireHoldable(length());
    int size = (int) length();
    return new Sequence(items.picked(size, at -> itemAt((start + at) % size)), null);
  }

  /** Returns a {@link #letterBit} for each of its symbols, in time for the distinct ones. */
  public long letterBits() {
    return items.letterBits();
  }

  /** Returns a bit of its own for each ASCII letter, and 0 for most other symbols. */
  public static long letterBit(int symbol) {
    return symbol >= 'A' && symbol <= 'z' ? 1L << (symbol - 'A') : 0;
  }

  /** Returns whether it has a symbol, in time for its distinct symbols. */
  public boolean holds(int symbol) {
    return items.holds(symbol);
  }

  /** Returns whether it is of names, or begins as DNA or RNA does and hardly a protein. */
  public boolean hasTwoStrands() {
    int sample = items.tokens() ? 0 : Math.min(items.size(), STRAND_SAMPLE);
    int bases = 0;
    int codes = 0;
    boolean withT = false;
    for (int item = 0; item < sample; item++) {
      char letter = items.spelling(item).charAt(0);
      bases += "ACGTUNacgtun".indexOf(letter) >= 0 ? 1 : 0;
      withT |= "TUtu".indexOf(letter) >= 0;
      codes += Letters.isNucleotide(letter) ? 1 : 0;
    }
    // Most amino acids are codes too, but a degenerate primer hardly does without T and U.
    return bases >= (codes == sample && withT ? 0.5 : 0.9) * sample;
  }

  /**
   * Returns the other strand without turning it: each base complemented, or each name with its sign
   * flipped. Other letters stay. It takes time and memory for the distinct symbols only.
   */
  public Sequence complement(Alphabet alphabet) {
    return complement(alphabet, false);
  }

  /** Does so for a search for RNA or for DNA, which decides if this has neither U nor T. */
  public Sequence complement(Alphabet alphabet, boolean amongRna) {
    return new Sequence(items.complement(alphabet, amongRna), ends);
  }

  /**
   * Returns an endless series of copies with the symbols in random order. Each is the one before
   * it, shuffled again.
   *
   * @throws InvalidText if runs would expand to more than {@link #LONGEST}
   */
  public Supplier<Sequence> shuffles(Random random) {
    requireHoldable(length());
    int[] order = new int[(int) length()];
    for (int item = 0; item < items.size(); item++) {
      Arrays.fill(order, (int) start(item), (int) start(item + 1), item);
    }
    return () -> {
      FisherYates.shuffle(order, random);
      return new Sequence(items.picked(order.length, at -> order[at]), null);
    };
  }

  /** Does so with the maximal runs, each of which stays whole, in time for their number. */
  public Supplier<Sequence> shufflesOfRuns(Random random) {
    int[] firstItems = IntStream.range(0, items.size()).filter(this::startsRun).toArray();
    long[] lengths = runs().lengths();
    int[] order = IntStream.range(0, lengths.length).toArray();
    return () -> {
      FisherYates.shuffle(order, random);
      long[] runEnds = new long[order.length];
      Arrays.setAll(runEnds, run -> (run == 0 ? 0 : runEnds[run - 1]) + lengths[order[run]]);
      return new Sequence(items.picked(order.length, run -> firstItems[order[run]]), runEnds);
    };
  }

  /** Throws {@link InvalidText} if so many symbols are more than {@link #LONGEST}. */
  public static void requireHoldable(long length) {
    if (length > LONGEST) {
      throw new InvalidText(
          String.format(
              Locale.ROOT,
              "it has more than the limit of %,d symbols (only Run-Length LCS takes more, as runs)",
              LONGEST));
    }
  }

  Sequence adoptedBy(Alphabet alphabet) {
    Items adopted = items.adoptedBy(alphabet);
    return items.latinLetters() != null ? this : new Sequence(adopted, ends);
  }

  private boolean startsRun(int item) {
    return item == 0 || items.symbol(item) != items.symbol(item - 1);
  }

  private long start(int item) {
    return ends == null || item == 0 ? item : ends[item - 1];
  }

  private int itemAt(long position) {
    if (ends == null) {
      return (int) position;
    }
    int found = Arrays.binarySearch(ends, position);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
