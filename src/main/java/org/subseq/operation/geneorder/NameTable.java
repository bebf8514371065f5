package org.subseq.operation.geneorder;

import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.Values;
import org.subseq.sequence.genes.Naming;

/** The table of each name that was changed or not recognised, once for each genome. */
public final class NameTable {
  private static final Column GENOME = Column.text("Genome");
  private static final Column REASON = Column.text("Reason");
  static final Column NAME = Column.text("Name");
  static final Column STANDARD = Column.text("Standard name");

  private NameTable() {}

  public static Output output(String name) {
    return Output.of(name, List.of(GENOME, NAME, STANDARD, REASON));
  }

  public static Iterable<Values> rows(String genome, List<Naming> notable) {
    return () -> notable.stream().distinct().map(naming -> row(genome, naming)).iterator();
  }

  private static Values row(String genome, Naming naming) {
    Values row =
        new Values()
            .set(GENOME, genome)
            .set(NAME, naming.written())
            .set(REASON, naming.reason().words());
    boolean kept = naming.isUnrecognised() && naming.standard().equals(naming.written());
    return kept ? row : row.set(STANDARD, naming.standard());
  }
}
