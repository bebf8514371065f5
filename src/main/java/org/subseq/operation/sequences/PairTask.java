package org.subseq.operation.sequences;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.sequence.Alphabet;

/**
 * The sequences of two rows.
 *
 * @param firstRow tells the rows of a run apart, those of two tables too
 * @param rules any alphabet with the rules that the entries were read by
 */
public record PairTask(long firstRow, Entry first, long secondRow, Entry second, Alphabet rules)
    implements SequenceTask {
  static final Column FIRST_ID = Column.text("ID 1");
  static final Column SECOND_ID = Column.text("ID 2");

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
    return List.of(first.adoptedBy(alphabet), second.adoptedBy(alphabet));
  }

  @Override
  public List<String> captions() {
    return List.of(first.id(), second.id());
  }

  @Override
  public String title() {
    return first.id() + " and " + second.id();
  }

  @Override
  public String place() {
    return "the pair of " + title();
  }

  @Override
  public long weight() {
    return first.weight() + second.weight();
  }

  @Override
  public Values labels() {
    return new Values().set(FIRST_ID, first.id()).set(SECOND_ID, second.id());
  }
}
