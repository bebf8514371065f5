package org.subseq.solver.family.internal.beam;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.internal.IntArrays;
import org.subseq.solver.internal.Meter;

/**
 * The members as the search sees them: shortest first, as dense codes, and without the symbols that
 * some member lacks. It is read either forwards or backwards.
 */
public final class Family {
  final int[][] members;
  final DenseAlphabet alphabet;

  /** No solution has a symbol more often than the member that has it least often. */
  final int countBound;

  private final boolean backwards;

  private Family(int[][] members, DenseAlphabet alphabet, int countBound, boolean backwards) {
    this.members = members;
    this.alphabet = alphabet;
    this.countBound = countBound;
    this.backwards = backwards;
  }

  /**
   * Returns a family in which symbols are neighbours only if they are in the sequences, as unbroken
   * motifs need. Each stretch that is left out leaves a mark, which the members do not share.
   */
  public static Family withGapsMarked(List<int[]> sequences, Meter meter) {
    Family plain = of(sequences, meter);
    int[] shared = IntStream.range(0, plain.alphabet.size()).map(plain.alphabet::symbol).toArray();
    IntStream marks =
        IntStream.iterate(0, symbol -> symbol + 1).filter(s -> plain.alphabet.code(s) < 0).limit(2);
    DenseAlphabet marked =
        DenseAlphabet.of(IntStream.concat(IntStream.of(shared), marks).toArray());
    // A single member is doubled, so that its mark is not common to all.
    int[][] members = new int[Math.max(2, sequences.size())][];
    for (int member = 0; member < members.length; member++) {
      int[] codes = plain.alphabet.encode(sequences.get(member % sequences.size()));
      int mark = shared.length + Math.min(member, 1);
      members[member] =
          IntStream.range(0, codes.length)
              .filter(at -> codes[at] >= 0 || (at > 0 && codes[at - 1] >= 0))
              .map(at -> codes[at] >= 0 ? codes[at] : mark)
              .toArray();
      meter.spend(8L * codes.length);
    }
    Arrays.sort(members, Comparator.comparingInt(member -> member.length));
    return new Family(members, marked, plain.countBound, false);
  }

  public static Family of(List<int[]> sequences, Meter meter) {
    DenseAlphabet all = DenseAlphabet.of(sequences.get(0));
    int[] fewest = new int[all.size()];
    Arrays.fill(fewest, Integer.MAX_VALUE);
    for (int[] sequence : sequences) {
      int[] counts = new int[all.size()];
      Arrays.stream(sequence).map(all::code).filter(c -> c >= 0).forEach(c -> counts[c]++);
      Arrays.setAll(fewest, code -> Math.min(fewest[code], counts[code]));
      meter.spend(8L * sequence.length + all.size());
    }
    DenseAlphabet shared =
        DenseAlphabet.of(
            IntStream.range(0, all.size()).filter(c -> fewest[c] > 0).map(all::symbol).toArray());
    int[][] members = new int[sequences.size()][];
    for (int member = 0; member < members.length; member++) {
      int[] sequence = sequences.get(member);
      meter.reserveArray(sequence.length, Integer.BYTES);
      members[member] = Arrays.stream(sequence).map(shared::code).filter(c -> c >= 0).toArray();
      meter.spend(8L * sequence.length);
    }
    Arrays.sort(members, Comparator.comparingInt(member -> member.length));
    return new Family(members, shared, Arrays.stream(fewest).sum(), false);
  }

  /** Returns the same members, read from their other end. */
  Family reversed(Meter meter) {
    int[][] reversed = new int[members.length][];
    for (int member = 0; member < reversed.length; member++) {
      reversed[member] = IntArrays.reversed(members[member], meter);
      meter.spend(2L * members[member].length);
    }
    return new Family(reversed, alphabet, countBound, !backwards);
  }

  /** Returns some of the members, with the same codes. */
  Family select(List<Integer> numbers) {
    int[][] some = numbers.stream().sorted().map(number -> members[number]).toArray(int[][]::new);
    return new Family(some, alphabet, countBound, backwards);
  }

  int size() {
    return members.length;
  }

  boolean isBackwards() {
    return backwards;
  }

  /** Returns the members' lengths in sum. */
  long totalLength() {
    return Arrays.stream(members).mapToLong(member -> member.length).sum();
  }

  /** Returns the symbols of some codes, in the same order. */
  int[] symbols(int[] codes) {
    return Arrays.stream(codes).map(alphabet::symbol).toArray();
  }

  /** Turns a word between the user's direction and this family's. */
  int[] orient(int[] word) {
    return backwards ? IntArrays.reversed(word) : word;
  }
}
