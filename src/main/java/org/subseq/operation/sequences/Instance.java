package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Cell;
import org.subseq.operation.Merge;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;
import org.subseq.solver.internal.Meter;

/**
 * What a solver gets of a task: its sequences, none of them missing, and what is wanted of them.
 *
 * @param names what a note calls each sequence: "the first sequence", or a member's id
 * @param alphabet reads motifs and bounds by the same rules as the sequences
 * @param entries the cells as they were given
 * @param threshold the score below which the result is not wanted
 * @param scoreOnly whether the solution and its positions are not wanted
 * @param otherStrand whether the second sequence has been turned to its other strand
 * @param cut where the second sequence, on that strand, has been opened as a circle; else 0
 */
public record Instance(
    List<Sequence> sequences,
    List<String> names,
    Alphabet alphabet,
    List<Entry> entries,
    double threshold,
    boolean scoreOnly,
    boolean otherStrand,
    int cut) {

  /** Returns a sequence symbol by symbol, within the meter's memory if runs must be expanded. */
  public int[] symbols(int input, Meter meter) {
    Sequence sequence = sequences.get(input);
    if (sequence.isCompressed()) {
      try {
        Sequence.requireHoldable(sequence.length());
      } catch (InvalidText fault) {
        throw fault.in(subject(names.get(input)));
      }
      meter.reserveArray(sequence.length(), Integer.BYTES);
    }
    return sequence.symbols();
  }

  /**
   * Returns the distinct cells that the task's rows have in a column of motifs or bounds, all of
   * which apply; none if no column is chosen.
   */
  public List<Cell> constraints(@Nullable String column) {
    return column == null
        ? List.of()
        : entries.stream()
            .map(entry -> entry.constraints().getOrDefault(column, Cell.MISSING))
            .filter(cell -> !(cell instanceof Cell.Missing))
            .distinct()
            .toList();
  }

  /** Returns where a solver's positions lie in a sequence as the user gave it. */
  public Positions asGiven(int input, Positions positions) {
    return otherStrand && input == 1 ? positions.mirrored(sequences.get(1).length()) : positions;
  }

  /** Returns those positions as text. In an opened circle they start at the cut, and wrap round. */
  public String listed(int input, Positions positions) {
    if (cut == 0 || input == 0) {
      return asGiven(input, positions).toString();
    }
    long size = sequences.get(1).length();
    Positions.Builder beforeEnd = new Positions.Builder();
    Positions.Builder wrapped = new Positions.Builder();
    for (int range = 0; range < positions.ranges(); range++) {
      long start = positions.start(range) + cut;
      long end = positions.end(range) + cut;
      long split = Math.max(start, Math.min(end, size));
      beforeEnd.add(start, split - start);
      wrapped.add(split - size, end - split);
    }
    return (otherStrand ? Stream.of(wrapped, beforeEnd) : Stream.of(beforeEnd, wrapped))
        .map(part -> asGiven(input, part.build()).toString())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(","));
  }

  /** Returns the position, from 1 and as given, before which the second sequence is cut. */
  public long cutAsGiven() {
    return 1 + (otherStrand && cut > 0 ? sequences.get(1).length() - cut : cut);
  }

  /** Returns the pair with its second sequence opened as a circle at a position. */
  public Instance cutAt(int start) {
    List<Sequence> opened = start == 0 ? sequences : withLast(sequences.get(1).cutAt(start));
    return new Instance(opened, names, alphabet, entries, threshold, scoreOnly, otherStrand, start);
  }

  /** Returns what a note calls a sequence by its row's id; of a row's two, also which it is. */
  public String label(int input) {
    String name = names.get(input);
    String id = entries.get(input).id();
    if (name.equals(id)) {
      return id;
    }
    if (entries.stream().allMatch(entry -> entry.id().equals(id))) {
      name += id.matches("(Row)?\\d+") ? "" : " of " + id;
    } else {
      name = (id.matches("\\d+") ? "row " : "") + id;
    }
    return otherStrand && input == 1 ? "the other strand of " + name : name;
  }

  /** Returns a solver's note, with the {@link #label} of the sequence that it ends with, if any. */
  public String withIds(String note) {
    for (int input = 0; input < names.size(); input++) {
      String name = names.get(input);
      if (name.startsWith("the ") && note.endsWith(name)) {
        return note.substring(0, note.length() - name.length()) + label(input);
      }
    }
    return note;
  }

  public Instance withScoreOnly(boolean only) {
    return new Instance(sequences, names, alphabet, entries, threshold, only, otherStrand, cut);
  }

  /** Returns a sequence's name as the start of a sentence. */
  static String subject(String name) {
    return name.startsWith("the ") ? "The " + name.substring("the ".length()) : name;
  }

  /** Returns whether it is a pair whose second sequence was written as runs, as a track is. */
  public boolean isPairOfTracks() {
    return sequences.size() == 2 && sequences.get(1).isCompressed();
  }

  /** Returns the pair with its second sequence turned, or throws {@link InvalidText}. */
  public Instance onOtherStrand() {
    try {
      List<Sequence> turned = withLast(sequences.get(1).otherStrand(alphabet, sequences.get(0)));
      return new Instance(turned, names, alphabet, entries, threshold, scoreOnly, true, 0);
    } catch (InvalidText fault) {
      throw new InvalidText("In " + names.get(1) + ", " + fault.getMessage());
    }
  }

  /** Returns the instance with a shuffled last sequence, whose score is wanted however low. */
  Instance withShuffled(Sequence copy) {
    return new Instance(
        withLast(copy), names, alphabet, entries, Merge.NO_THRESHOLD, true, otherStrand, 0);
  }

  private List<Sequence> withLast(Sequence last) {
    List<Sequence> changed = new ArrayList<>(sequences);
    changed.set(changed.size() - 1, last);
    return changed;
  }
}
