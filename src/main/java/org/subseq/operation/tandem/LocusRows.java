package org.subseq.operation.tandem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.subseq.operation.Column;
import org.subseq.operation.Values;
import org.subseq.picture.Picture;
import org.subseq.solver.tandem.Locus;

/** The table with a row for each locus. */
record LocusRows(boolean namedUnit, boolean pictures) {
  static final Column START = Column.integer("Start");
  static final Column END = Column.integer("End");
  static final Column LOCUS = Column.integer("Locus");
  static final Column PICTURE = Column.image("Picture");

  private static final Column PERIOD = Column.integer("Period");
  private static final Column COPIES = Column.decimal("Copies");
  private static final Column UNIT = Column.text("Unit");
  private static final Column PURITY = Column.decimal("Purity");
  private static final Column PURE_RUN = Column.integer("Longest pure run");
  private static final Column SCORE = Column.decimal("Score");
  private static final Column EVALUE = Column.decimal("E-value");
  private static final Column ORIENTATION = Column.text("Orientation");
  private static final Column STRUCTURE = Column.text("Structure");

  /** An E-value is an estimate; more digits would claim too much. */
  private static final MathContext EVALUE_DIGITS = new MathContext(3);

  List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(List.of(START, END, PERIOD, COPIES, UNIT, PURITY, PURE_RUN, SCORE, EVALUE));
    if (namedUnit) {
      columns.add(ORIENTATION);
    }
    columns.addAll(List.of(LOCUS, STRUCTURE));
    if (pictures) {
      columns.add(PICTURE);
    }
    return columns;
  }

  Values row(SpelledLocus spelled, String sequenceName) {
    Locus locus = spelled.locus();
    Values row =
        new Values()
            .set(START, locus.start() + 1)
            .set(END, locus.end())
            .set(PERIOD, locus.period())
            .set(COPIES, Math.rint(100 * locus.copies()) / 100)
            .set(UNIT, spelled.unit())
            .set(PURITY, locus.purity())
            .set(PURE_RUN, locus.longestPureRun())
            .set(SCORE, Math.rint(10 * locus.score()) / 10)
            .set(EVALUE, BigDecimal.valueOf(locus.evalue()).round(EVALUE_DIGITS).doubleValue())
            .set(ORIENTATION, spelled.reverse() ? "reverse" : "forward")
            .set(LOCUS, spelled.number())
            .set(STRUCTURE, Structure.of(spelled))
            .showing(() -> TandemScenes.locus(spelled, sequenceName));
    return pictures
        ? row.set(PICTURE, new Picture(TandemScenes.locus(spelled, sequenceName)))
        : row;
  }
}
