package org.subseq.operation.align;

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
import org.subseq.operation.Portion;
import org.subseq.operation.TaskSource;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.operation.sequences.Shuffles;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;

/**
 * The best alignment of each pair in which the included motifs face each other.
 *
 * @param scoreOnly leaves out the alignment and all that is counted in it
 * @param picture adds an image column
 */
public record AlignOperation(
    SequenceSettings sequences,
    MotifSettings motifs,
    ScoringSettings scoring,
    AlignmentMode mode,
    AlignmentAim aim,
    boolean bothStrands,
    boolean scoreOnly,
    boolean picture)
    implements Operation {

  private record Pairs(SequenceSource source, Molecule molecule, boolean grouping)
      implements TaskSource<SequenceTask> {
    @Override
    public String unit() {
      return source.unit();
    }

    @Override
    public List<String> warnings() {
      return source.warnings();
    }

    @Override
    public void feed(Context context, Feed<SequenceTask> feed) {
      Molecule known =
          context.portion() instanceof Portion.Tile tile
              ? ((AlignmentTask) tile.opening()).molecule()
              : molecule;
      AlignmentFeed pairs = new AlignmentFeed(feed, known, grouping);
      source.feed(context, pairs);
      pairs.flush();
    }
  }

  /** Throws {@link BadInput} with a message that says what to change. */
  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    scoring.check(frontEnd);
    SequenceSource source =
        sequences.source(headers, frontEnd, Stream.ofNullable(motifs.column()).toList());
    Alphabet alphabet = source.alphabet();
    boolean named = alphabet.isTokens() && scoring.molecule() == Molecule.AUTO;
    // A group is aligned as a whole, which would undo what the bound saves.
    boolean bounded = sequences.pairs().minSimilarity() > 0 && IdentityBound.appliesTo(mode);
    boolean grouping = aim == AlignmentAim.SCORE && !alphabet.isTokens() && !bounded;
    Pairs pairs = new Pairs(source, named ? Molecule.OTHER : scoring.molecule(), grouping);
    List<Output> outputs =
        List.of(
            source.oneForEach(Output.RESULTS, AlignmentColumns.results(this)),
            source.manyForEach(Output.DETAILS, AlignmentColumns.DETAILS));
    Context rehearsal = Context.withoutRows(headers);
    Plan<SequenceTask> plan =
        new Plan<>(outputs, pairs, context -> solver(scoring, context, alphabet, frontEnd))
            .withMerge(sequences.pairs()::byScore);
    try {
      for (String doubt :
          solver(scoring.withoutFile(), rehearsal, alphabet, frontEnd).motifs().doubts()) {
        plan = plan.withWarning(doubt);
      }
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage(), fault);
    }
    return plan;
  }

  Shuffles shuffles() {
    return sequences.pairs().shuffles();
  }

  private AlignmentSolver solver(
      ScoringSettings scores, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return new AlignmentSolver(
        this,
        new ScoringSource(scores, context, alphabet, frontEnd),
        new MotifSource(motifs, context, alphabet.fresh(), frontEnd));
  }
}
