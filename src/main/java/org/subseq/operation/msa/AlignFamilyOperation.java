package org.subseq.operation.msa;

import java.util.List;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.msa.FamilyAligner;

/**
 * An alignment of all rows of each group, in which the included motifs share their columns.
 *
 * @param pictures adds image columns
 */
public record AlignFamilyOperation(
    SequenceSettings sequences,
    MotifSettings motifs,
    Molecule molecule,
    FamilyAligner.Method method,
    boolean bothStrands,
    WindowSettings windows,
    boolean pictures)
    implements Operation {
  /** The name of the third output. */
  public static final String WINDOWS = "windows";

  /** Throws {@link BadInput} with a message that says what to change. */
  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    windows.check(frontEnd);
    List<String> ownMotifs = Stream.ofNullable(motifs.column()).toList();
    SequenceSource source =
        molecule == Molecule.AUTO
            ? sequences.sourceOfOneMolecule(headers, frontEnd, ownMotifs)
            : sequences.source(headers, frontEnd, ownMotifs);
    Alphabet alphabet = source.alphabet();
    if (alphabet.isTokens()) {
      throw new BadInput(
          "A family is aligned letter by letter, but the sequences are read as names; for those use "
              + frontEnd.say(
                  "family, or align for pairs",
                  "Family Common Subsequence, or Motif-Anchored Alignment for pairs"));
    }
    List<Output> outputs =
        List.of(
            new Output(
                Output.RESULTS,
                Output.Kept.all(headers.main()),
                MemberRows.columns(this),
                true,
                false),
            source.manyForEach(Output.DETAILS, ColumnRows.COLUMNS),
            source.manyForEach(WINDOWS, WindowRows.COLUMNS));
    try {
      return new Plan<>(
              outputs,
              source,
              context ->
                  new AlignFamilySolver(
                      this, new MotifSource(motifs, context, alphabet.fresh(), frontEnd), frontEnd))
          .withWarnings(
              new MotifSource(motifs, Context.withoutRows(headers), alphabet.fresh(), frontEnd)
                  .doubts());
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage(), fault);
    }
  }
}
