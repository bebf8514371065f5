package org.subseq.operation.sequences;

import java.util.List;
import java.util.Optional;
import org.subseq.io.Row;
import org.subseq.operation.Origin;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;

/**
 * The sequences of two rows.
 *
 * @param partners how many of the run's pairs have this first row; 0 if that is not known
 * @param rules any alphabet with the rules that the entries were read by
 */
public record PairTask(PairedRow one, PairedRow other, int partners, Alphabet rules)
    implements SequenceTask {
  /** Tells the rows of a run apart, those of two tables too. */
  public long firstRow() {
    return one.number();
  }

  public long secondRow() {
    return other.number();
  }

  /** Grows with its place among the run's pairs, in tables of up to 2³¹ rows. */
  public long order() {
    long main = firstRow() < 0 ? secondRow() : firstRow();
    long other = firstRow() < 0 ? firstRow() : secondRow();
    return (main << 32) + (firstRow() < 0 ? 1L << 31 : 0) + (other < 0 ? -1 - other : other);
  }

  public Entry first() {
    return one.entry();
  }

  public Entry second() {
    return other.entry();
  }

  @Override
  public Optional<PairTask> pair() {
    return Optional.of(this);
  }

  /** Of two tables' rows, the main table's comes first in either direction. */
  @Override
  public List<Row> rows() {
    return firstRow() < 0 ? List.of(other.row(), one.row()) : List.of(one.row(), other.row());
  }

  @Override
  public List<Origin> origins() {
    return List.of(one.origin(), other.origin());
  }

  @Override
  public Shape shape() {
    return Shape.PAIR;
  }

  @Override
  public Alphabet freshAlphabet() {
    return rules.fresh();
  }

  @Override
  public List<Entry> entries(Alphabet alphabet) {
    return List.of(first().adoptedBy(alphabet), second().adoptedBy(alphabet));
  }

  @Override
  public List<String> captions() {
    return List.of(first().id(), second().id());
  }

  @Override
  public String title() {
    return first().id() + " and " + second().id();
  }

  @Override
  public String place() {
    return "the pair of " + title();
  }

  @Override
  public long weight() {
    return first().weight() + second().weight();
  }

  @Override
  public Values labels() {
    return PairColumns.labels(one, 0).setAll(PairColumns.labels(other, 1));
  }
}
