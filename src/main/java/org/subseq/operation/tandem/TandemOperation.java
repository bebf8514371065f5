package org.subseq.operation.tandem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.picture.UserText;
import org.subseq.sequence.Notation;
import org.subseq.solver.tandem.TandemRepeats;

/**
 * The settings of Tandem Repeat Finder.
 *
 * @param maxPeriod applies if no unit is named
 * @param unit the only unit to look for, as it was typed
 * @param pictures whether the tables of loci and of sequences get an image column
 */
public record TandemOperation(
    SequenceSettings sequences,
    Molecule molecule,
    int maxPeriod,
    double maxEvalue,
    @Nullable String unit,
    Mask mask,
    boolean pictures)
    implements Operation {

  /** The name of the third output, which has a row for each sequence. */
  public static final String SEQUENCES = "sequences";

  /** A row may be a chromosome, and its time is linear, so the limit is only a last resort. */
  public static final double DEFAULT_TASK_SECONDS = 3600;

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    check(frontEnd);
    NamedUnit named =
        unit == null ? null : NamedUnit.parse(unit, frontEnd.say("--unit", "The unit"));
    SequenceSource source = sequences.source(headers, frontEnd, List.of());
    TandemSolver solver = new TandemSolver(this, named);
    return new Plan<>(
        List.of(
            source.manyForEach(Output.RESULTS, solver.locusRows().columns()),
            source.manyForEach(Output.DETAILS, CopyRows.COLUMNS),
            source.oneForEach(SEQUENCES, solver.sequenceColumns())),
        source,
        context -> solver);
  }

  private void check(FrontEnd frontEnd) {
    if (maxPeriod < 1 || maxPeriod > TandemRepeats.PERIOD_LIMIT) {
      throw new BadInput(
          frontEnd.say("--max-period", "The longest unit")
              + " must be from 1 to "
              + UserText.number(TandemRepeats.PERIOD_LIMIT)
              + ", not "
              + maxPeriod);
    }
    if (!(maxEvalue > 0) || Double.isInfinite(maxEvalue)) {
      throw new BadInput(
          frontEnd.say("--max-evalue", "The largest E-value")
              + " must be a number above 0, not "
              + maxEvalue);
    }
    if (sequences.reading().notation() == Notation.TOKENS || molecule == Molecule.OTHER) {
      throw new BadInput(
          "Tandem repeats are found in DNA, RNA and proteins. For gene names or other symbols, use "
              + frontEnd.say("the command repeats", "Repeat Decomposition"));
    }
    if (sequences.reading().matchCase()) {
      throw new BadInput(
          "Tandem repeats are found in either case, since lower case marks masked DNA; "
              + frontEnd.say("leave out --match-case", "untick \"Tell upper from lower case\""));
    }
  }
}
