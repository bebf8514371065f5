package org.subseq.operation;

import java.util.ArrayList;
import java.util.List;
import org.subseq.io.Cell;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Meter;

/**
 * The sequences of one result, none of them missing.
 *
 * @param names what a note calls each sequence: "the first sequence", or a member's id
 * @param alphabet reads motifs and bounds by the same rules as the sequences
 * @param constraints the cells of the {@linkplain Operation#constraintColumn constraint column},
 *     one for each input row that takes part and has one; all of them apply
 * @param lengthOnly whether the solution and its positions are not wanted
 * @param otherStrand whether the second sequence has been turned to its other strand
 */
public record Task(
    List<Sequence> sequences,
    List<String> names,
    Alphabet alphabet,
    List<Cell> constraints,
    boolean lengthOnly,
    boolean otherStrand) {

  /** Returns a sequence symbol by symbol, within the budget if runs must be expanded. */
  public int[] symbols(int input, Budget budget) {
    Sequence sequence = sequences.get(input);
    if (sequence.isCompressed()) {
      try {
        Sequence.requireHoldable(sequence.length());
      } catch (InvalidText fault) {
        throw fault.in(subject(names.get(input)));
      }
      Meter.of(budget).reserveArray(sequence.length(), Integer.BYTES);
    }
    return sequence.symbols();
  }

  /** Returns where a solver's positions lie in a sequence as the user gave it. */
  public Positions asGiven(int input, Positions positions) {
    return otherStrand && input == 1 ? positions.mirrored(sequences.get(1).length()) : positions;
  }

  /** Returns a sequence's name as the start of a sentence. */
  static String subject(String name) {
    return name.startsWith("the ") ? "The " + name.substring("the ".length()) : name;
  }

  Task onOtherStrand() {
    List<Sequence> turned = new ArrayList<>(sequences);
    try {
      turned.set(1, sequences.get(1).otherStrand(alphabet));
    } catch (InvalidText fault) {
      throw new InvalidText("In " + names.get(1) + ", " + fault.getMessage());
    }
    return new Task(turned, names, alphabet, constraints, lengthOnly, true);
  }
}
