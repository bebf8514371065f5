package org.subseq.operation.geneorder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.Output;
import org.subseq.operation.Plan;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.sequences.SequenceSource;
import org.subseq.operation.sequences.SequenceTask;
import org.subseq.sequence.Notation;
import org.subseq.solver.geneorder.GeneOrders;

/**
 * How the gene orders of two genomes differ.
 *
 * @param sequences whose notation must be tokens
 * @param maxGap the genes that a block may pass over; null to choose by the genomes' size
 * @param lengthOnly leaves out the columns that list genes
 * @param picture adds an image column
 */
public record GeneOrderOperation(
    SequenceSettings sequences,
    Shapes shapes,
    @Nullable Integer maxGap,
    GeneOrders.Method method,
    boolean lengthOnly,
    boolean picture)
    implements Operation {
  /** The third output. */
  public static final String NAMES = "names";

  private static final int LARGEST_GAP = 100;

  /** Whether chromosomes are circles. */
  public enum Shapes {
    /** As each genome's record or row says. */
    AUTO,
    CIRCULAR,
    LINEAR
  }

  @Override
  public Plan<SequenceTask> plan(Inputs<Header> headers, FrontEnd frontEnd) {
    if (maxGap != null && (maxGap < 0 || maxGap > LARGEST_GAP)) {
      throw new BadInput(
          frontEnd.say("--max-gap", "\"Genes that a block may pass over\"")
              + " must be from 0 to "
              + LARGEST_GAP
              + ", not "
              + maxGap);
    }
    if (sequences.reading().notation() != Notation.TOKENS) {
      throw new BadInput("Gene orders are lists of names, so their notation must be tokens");
    }
    SequenceSource source =
        sequences.source(headers, frontEnd, List.of(), header -> GeneListReader.of(header, shapes));
    List<Output> outputs =
        List.of(
            source.oneForEach(
                Output.RESULTS,
                ComparisonRows.columns(lengthOnly, sequences.pairs().shuffles(), picture)),
            source.manyForEach(Output.DETAILS, BlockRows.COLUMNS),
            NameTable.output(NAMES));
    return new Plan<>(outputs, source, context -> new GeneOrderSolver(this, frontEnd))
        .withMerge(() -> sequences.pairs().bySimilarity(NAMES));
  }
}
