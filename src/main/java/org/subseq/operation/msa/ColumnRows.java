package org.subseq.operation.msa;

import java.util.List;
import java.util.stream.IntStream;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.picture.msa.ColumnSummary;
import org.subseq.picture.msa.FamilyColumns;
import org.subseq.picture.msa.LogoScene;

/** The second table: a row for each column of an alignment. The first has the logo as its scene. */
record ColumnRows(FamilyColumns family) {
  private static final Column COLUMN = Column.integer("Column");
  private static final Column CONSENSUS = Column.text("Consensus");
  private static final Column CONSERVATION = Column.decimal("Conservation");
  private static final Column GAPS = Column.decimal("Gap share");
  private static final Column CONFIDENCE = Column.decimal("Confidence");
  private static final Column INFORMATION = Column.decimal("Information");
  private static final Column MOTIF = Column.text("Motif");

  static final List<Column> COLUMNS =
      List.of(COLUMN, CONSENSUS, CONSERVATION, GAPS, CONFIDENCE, INFORMATION, MOTIF);

  /** Returns the rows, which are made as they are written. */
  Iterable<Values> rows() {
    return () -> IntStream.range(0, family.columns().size()).mapToObj(this::row).iterator();
  }

  private Values row(int column) {
    ColumnSummary summary = family.columns().get(column);
    Values row =
        new Values()
            .set(COLUMN, column + 1L)
            .set(CONSENSUS, Character.toString(summary.consensus().letter()))
            .set(CONSERVATION, rounded(family.conservation(column)))
            .set(GAPS, rounded(family.gaps(column)))
            .set(INFORMATION, rounded(family.information(column)));
    summary.confidence().ifPresent(confidence -> row.set(CONFIDENCE, rounded(confidence)));
    family.motifs().stream()
        .filter(motif -> motif.from() <= column && column < motif.to())
        .findFirst()
        .ifPresent(motif -> row.set(MOTIF, motif.label()));
    return column == 0 ? row.showing(() -> new LogoScene(family)) : row;
  }

  /** Five places tell one member in ten thousand from none. */
  static double rounded(double value) {
    return (double) Math.round(value * 1e5) / 1e5;
  }
}
