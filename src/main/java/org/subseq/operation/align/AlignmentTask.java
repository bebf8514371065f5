package org.subseq.operation.align;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.subseq.io.Row;
import org.subseq.operation.Origin;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Entry;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.PairTask;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shape;
import org.subseq.sequence.Alphabet;

/** A pair, with what its table holds. One that was shipped has lost its group, and goes alone. */
final class AlignmentTask implements SequenceTask {
  private final SequenceTask pair;
  private final Molecule molecule;
  private final transient @Nullable LaneGroup group;

  AlignmentTask(SequenceTask pair, Molecule molecule, @Nullable LaneGroup group) {
    this.pair = pair;
    this.molecule = molecule;
    this.group = group;
  }

  Molecule molecule() {
    return molecule;
  }

  Optional<LaneGroup> group() {
    return Optional.ofNullable(group);
  }

  @Override
  public Shape shape() {
    return pair.shape();
  }

  @Override
  public Alphabet freshAlphabet() {
    return pair.freshAlphabet();
  }

  @Override
  public List<Entry> entries(Alphabet alphabet) {
    return pair.entries(alphabet);
  }

  @Override
  public List<String> captions() {
    return pair.captions();
  }

  @Override
  public Optional<PairTask> pair() {
    return pair.pair();
  }

  @Override
  public String title() {
    return pair.title();
  }

  @Override
  public String place() {
    return pair.place();
  }

  @Override
  public long weight() {
    return pair.weight();
  }

  @Override
  public List<Origin> origins() {
    return pair.origins();
  }

  @Override
  public List<Row> rows() {
    return pair.rows();
  }

  @Override
  public Values labels() {
    return pair.labels();
  }
}
