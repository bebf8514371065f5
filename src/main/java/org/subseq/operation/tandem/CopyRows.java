package org.subseq.operation.tandem;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.solver.tandem.Copy;

/** The rows of the table of copies, made one at a time since a satellite has millions. */
final class CopyRows implements Iterator<Values> {
  private static final Column COPY = Column.integer("Copy");
  private static final Column ALIGNED_COPY = Column.text("Aligned copy");
  private static final Column ALIGNED_UNIT = Column.text("Aligned unit");
  private static final Column SUBSTITUTIONS = Column.integer("Substitutions");
  private static final Column INSERTED = Column.integer("Inserted");
  private static final Column DELETED = Column.integer("Deleted");

  static final List<Column> COLUMNS =
      List.of(
          LocusRows.LOCUS,
          COPY,
          LocusRows.START,
          LocusRows.END,
          ALIGNED_COPY,
          ALIGNED_UNIT,
          SUBSTITUTIONS,
          INSERTED,
          DELETED);

  private final List<SpelledLocus> loci;
  private Iterator<Copy> copies = Collections.emptyIterator();
  private int index = -1;
  private long done;

  CopyRows(List<SpelledLocus> loci) {
    this.loci = loci;
  }

  @Override
  public boolean hasNext() {
    return copies.hasNext() || index + 1 < loci.size();
  }

  @Override
  public Values next() {
    if (!copies.hasNext() && hasNext()) {
      copies = loci.get(++index).locus().alignedCopies().iterator();
      done = 0;
    }
    Copy copy = copies.next();
    SpelledLocus locus = loci.get(index);
    SpelledLocus.AlignedCopy aligned = locus.aligned(copy);
    long number = locus.reverse() ? (long) Math.ceil(locus.locus().copies()) - done : done + 1;
    done++;
    return new Values()
        .set(LocusRows.LOCUS, locus.number())
        .set(COPY, number)
        .set(LocusRows.START, copy.start() + 1)
        .set(LocusRows.END, copy.end())
        .set(ALIGNED_COPY, aligned.copy())
        .set(ALIGNED_UNIT, aligned.unit())
        .set(SUBSTITUTIONS, copy.count('X'))
        .set(INSERTED, copy.count('I'))
        .set(DELETED, copy.count('D'));
  }
}
