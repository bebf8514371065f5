package org.subseq.knime.runlength;

import java.util.List;
import java.util.Optional;
import org.subseq.knime.About;
import org.subseq.knime.InputPort;
import org.subseq.knime.subsequence.SubsequenceFactory;
import org.subseq.operation.motif.MotifSettings;

/** The node Run-Length LCS. */
public final class RunLengthNodeFactory extends SubsequenceFactory {
  public RunLengthNodeFactory() {
    super(RunLengthParameters.class);
  }

  @Override
  protected About about() {
    return new About(
        "Run-Length LCS",
        "run-length",
        "Compares sequences made of long runs, such as secondary structure or chromatin states.",
        """
        <p>Finds the longest common subsequence (LCS) of two sequences that consist of long runs \
        of one symbol: secondary structure, chromatin states, or a signal cut into levels. Its \
        time follows the number of runs, so a run may be billions of symbols long. The solution \
        can be required to contain one motif.</p>
        <p>The sequences may be written out, or as runs; say which under <i>Sequences are written \
        as</i>. The solution is always written as runs.</p>
        <p><b>Example.</b> The structures <tt>H^12 C^3 E^8</tt> and <tt>H^9 E^5 C^7</tt> share \
        <tt>H^9 E^5</tt>, of length 14. With the motif <tt>H^2 C^2</tt>, a helix that ends in a \
        coil, the answer is <tt>H^9 C^3</tt>, of length 12.</p>
        """,
        List.of(
            "RLE",
            "RLE-LCS",
            "STR-IC-LCS",
            "run-length encoding",
            "longest common subsequence",
            "secondary structure",
            "DSSP",
            "chromatin",
            "homopolymer"));
  }

  @Override
  protected Optional<InputPort> constraintsPort() {
    return Optional.of(
        InputPort.optional(
            MotifSettings.TABLE,
            "Motif",
            "A table with the one motif for all rows, in its column <i>motif</i> or its only column."));
  }
}
