package org.subseq.knime.nearest;

import java.util.List;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.Port;
import org.subseq.knime.SubseqFactory;

/** The node Nearest Sequences. */
public final class NearestNodeFactory extends SubseqFactory {
  public NearestNodeFactory() {
    super(NearestParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Nearest Sequences",
        "nearest",
        "Finds each sequence's most similar references, such as the gene that a read comes from.",
        """
        <p>Finds each row's most similar sequences in a second table of references, or in its own \
        table. It counts the substitutions, insertions and deletions that fit the shorter sequence \
        into the longer, so it can place short reads. The answer is that of comparing every pair, \
        though an index skips most.</p>
        <p><b>Example.</b> The read <tt>GATCACA</tt> fits positions 3 to 9 of the reference \
        <tt>TTGATTACATT</tt> with 1 difference, so its similarity is 1 − 1/7, or 0.86.</p>
        <p><b>Reading the result.</b> Partners that are equally similar share a <i>Rank</i>, and all \
        of them are listed; <i>Ties</i> is their number. To name a read's genus, carry that column \
        of the references into each pair's row, and take its most frequent value for each \
        <i>ID 1</i> with GroupBy. Even an unrelated read has a nearest reference, so set a least \
        similarity.</p>
        """,
        List.of(
            "best hit",
            "search",
            "BLAST",
            "vsearch",
            "edit distance",
            "Levenshtein",
            "classify reads",
            "taxonomy",
            "16S",
            "barcode",
            "reciprocal best hit"));
  }

  @Override
  protected List<InputPort> inputs() {
    return List.of(InputPort.SEQUENCES, InputPort.SECOND_TABLE);
  }

  @Override
  protected List<Port> outputs() {
    return List.of(
        new Port(
            "Nearest",
            "For each row (<i>ID 1</i>) its partners (<i>ID 2</i>), the nearest first. If two columns are compared, the input table with the results added."));
  }
}
