package org.subseq.operation.sequences;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.io.Cell;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.ReadingRemark;
import org.subseq.sequence.Sequence;

/**
 * One sequence cell of the input, as it was read.
 *
 * @param id names its row
 * @param constraints the row's cell in each column of motifs or bounds, by that column's name
 */
public record Entry(String id, Content content, Map<String, Cell> constraints)
    implements Serializable {
  /** What the cell held. */
  public sealed interface Content extends Serializable {}

  /** A sequence, with what the user should hear about how it was read. */
  public record Present(Sequence sequence, List<ReadingRemark> remarks) implements Content {}

  /** What an operation's own {@link CellReader} has made of it. */
  public non-sealed interface Other extends Content {}

  /**
   * No value.
   *
   * @param word what the cell says in its place, such as NA; empty if nothing
   */
  public record Absent(String word) implements Content {}

  /** A text that is no sequence. */
  public record Unreadable(InvalidText fault) implements Content {}

  /** Returns the sequence, if the cell held one. */
  public Optional<Sequence> sequence() {
    return content instanceof Present present ? Optional.of(present.sequence) : Optional.empty();
  }

  /** Returns the entry as if another alphabet had read it. */
  Entry adoptedBy(Alphabet alphabet) {
    if (!(content instanceof Present present)) {
      return this;
    }
    for (ReadingRemark remark : present.remarks) {
      alphabet.remark(remark.kind(), remark.text());
    }
    return new Entry(
        id, new Present(alphabet.adopt(present.sequence), present.remarks), constraints);
  }

  /** Returns a measure of the memory that a result about this entry may take. */
  long weight() {
    return content instanceof Present present && !present.sequence.isCompressed()
        ? present.sequence.length()
        : 1 << 10;
  }
}
