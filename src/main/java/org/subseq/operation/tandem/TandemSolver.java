package org.subseq.operation.tandem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Tally;
import org.subseq.operation.Trouble;
import org.subseq.operation.Values;
import org.subseq.operation.sequences.Instance;
import org.subseq.operation.sequences.SequenceSolver;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.picture.Picture;
import org.subseq.picture.UserText;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Locus;
import org.subseq.solver.tandem.TandemRepeats;

/** Searches one sequence, and gives its rows of the three tables. */
record TandemSolver(TandemOperation settings, @Nullable NamedUnit unit) implements SequenceSolver {
  private static final Column LENGTH = Column.integer("Length");
  private static final Column LOCI = Column.integer("Loci");
  private static final Column COVERAGE = Column.decimal("Coverage");
  private static final Column MASKED = Column.text("Masked");

  /** What a locus with a short unit and few gaps keeps until its rows are written. */
  private static final int BYTES_PER_LOCUS = 300;

  LocusRows locusRows() {
    return new LocusRows(unit != null, settings.pictures());
  }

  List<Column> sequenceColumns() {
    List<Column> columns =
        new ArrayList<>(List.of(LENGTH, LOCI, COVERAGE, Column.STATUS, Column.NOTE));
    if (settings.mask() != Mask.NONE) {
      columns.add(MASKED);
    }
    if (settings.pictures()) {
      columns.add(LocusRows.PICTURE);
    }
    return columns;
  }

  @Override
  public Result solve(SequenceTask task, Instance instance, Meter meter) {
    Residues residues = Residues.of(instance.sequences().get(0), settings.molecule(), meter);
    TandemRepeats search =
        unit == null
            ? TandemRepeats.ofAnyUnit().withMaxPeriod(settings.maxPeriod())
            : TandemRepeats.ofUnits(unit.strands(residues, instance.alphabet()));
    List<SpelledLocus> loci = new ArrayList<>();
    String note = "";
    try {
      search
          .withMaxEvalue(settings.maxEvalue())
          .find(
              residues,
              meter.budget(),
              locus -> {
                meter.reserve(BYTES_PER_LOCUS + 2L * locus.period());
                loci.add(spelled(residues, locus, loci.size() + 1));
              });
    } catch (LimitReached limit) {
      int end = loci.isEmpty() ? 0 : loci.get(loci.size() - 1).locus().end();
      note =
          limit.getMessage()
              + (end == 0 ? "" : "; loci after position " + UserText.number(end) + " are missing");
    }
    String name = task.captions().get(0);
    Result result = new Result();
    addSequence(result, name, residues, loci, note, meter);
    LocusRows rows = locusRows();
    return result
        .addAll(Output.RESULTS, () -> loci.stream().map(locus -> rows.row(locus, name)).iterator())
        .addAll(Output.DETAILS, () -> new CopyRows(loci));
  }

  private SpelledLocus spelled(Residues residues, Locus locus, int number) {
    String letters =
        unit == null ? residues.letters(locus.unit()) : residues.inOwnLetters(unit.letters());
    return new SpelledLocus(residues, locus, number, letters, locus.namedUnit().orElse(0) == 1);
  }

  /** A search that was cut short gives no figures or mask that would look like the whole. */
  private void addSequence(
      Result result,
      String name,
      Residues residues,
      List<SpelledLocus> loci,
      String searchNote,
      Meter meter) {
    Values row = new Values().set(LENGTH, residues.length());
    String note = searchNote;
    if (note.isEmpty()) {
      List<Locus> found = loci.stream().map(SpelledLocus::locus).toList();
      long covered = found.stream().mapToLong(locus -> locus.end() - locus.start()).sum();
      row.set(LOCI, loci.size()).set(COVERAGE, (double) covered / Math.max(1, residues.length()));
      if (settings.mask() != Mask.NONE) {
        try {
          meter.reserve(2L * residues.length());
          row.set(MASKED, residues.masked(found, settings.mask()));
        } catch (LimitReached limit) {
          note = limit.getMessage() + " before the sequence was masked; all its loci are listed";
        }
      }
    }
    if (note.isEmpty()) {
      row.set(Column.STATUS, "complete");
    } else {
      row.setAll(new Trouble(Trouble.Kind.UNKNOWN, note).row());
      result.remark(Tally.unfinished(note));
    }
    row.showing(() -> TandemScenes.map(name, residues.length(), loci, searchNote));
    if (settings.pictures()) {
      row.set(
          LocusRows.PICTURE,
          new Picture(TandemScenes.map(name, residues.length(), loci, searchNote)));
    }
    result.add(TandemOperation.SEQUENCES, row);
  }

  @Override
  public Result unsolved(SequenceTask task, Trouble trouble) {
    return new Result().add(TandemOperation.SEQUENCES, trouble.row());
  }
}
