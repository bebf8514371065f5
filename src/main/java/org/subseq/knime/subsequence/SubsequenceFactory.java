package org.subseq.knime.subsequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.subseq.knime.GroupParameters;
import org.subseq.knime.InputPort;
import org.subseq.knime.PairParameters;
import org.subseq.knime.Port;
import org.subseq.knime.SequenceParameters;
import org.subseq.knime.SubseqFactory;

/** A node about a subsequence. Its first ports follow from the parameters class. */
public abstract class SubsequenceFactory extends SubseqFactory {
  private static final String PAIR_RESULTS =
      "A row for each pair, named by <i>ID 1</i> and <i>ID 2</i>. If two columns are compared, the input table with the results added. <i>Similarity</i> is twice <i>Length</i> over the sum of the two sequences' lengths, from 0 to 1.";
  private static final String GROUP_RESULTS =
      "A row for each family, with its number of <i>Members</i>. <i>Similarity</i> is <i>Length</i> over the members' mean length, from 0 to 1.";
  private static final String ROW_RESULTS =
      "The input table with the results added. <i>Coverage</i> is <i>Length</i> over the sequence's length, from 0 to 1.";

  protected SubsequenceFactory(Class<? extends SequenceParameters> parameters) {
    super(parameters);
  }

  /** Returns the input after the sequences, if the problem takes motifs or bounds from a table. */
  protected Optional<InputPort> constraintsPort() {
    return Optional.empty();
  }

  /** Returns an input for bounds after that, if the problem takes both. */
  protected Optional<InputPort> boundsPort() {
    return Optional.empty();
  }

  /** Returns the second output, if the operation has a second table. */
  protected Optional<Port> detailsPort() {
    return Optional.empty();
  }

  @Override
  protected final List<InputPort> inputs() {
    List<InputPort> inputs = new ArrayList<>(List.of(InputPort.SEQUENCES));
    if (PairParameters.class.isAssignableFrom(parameters())) {
      inputs.add(InputPort.SECOND_TABLE);
    }
    constraintsPort().ifPresent(inputs::add);
    boundsPort().ifPresent(inputs::add);
    return inputs;
  }

  @Override
  protected final List<Port> outputs() {
    String results = ROW_RESULTS;
    if (PairParameters.class.isAssignableFrom(parameters())) {
      results = PAIR_RESULTS;
    } else if (GroupParameters.class.isAssignableFrom(parameters())) {
      results = GROUP_RESULTS;
    }
    return Stream.concat(Stream.of(new Port("Results", results)), detailsPort().stream()).toList();
  }

  @Override
  protected final String closingText() {
    return """
        <p><b>Reading the result.</b> <i>Solution</i> is the subsequence and <i>Length</i> its \
        number of symbols. Positions count from 1, as in <tt>1..4,6,9..12</tt>, and leave out \
        skipped characters such as gaps. <i>Status</i> is one of:</p>
        <ul>
        <li><b>optimal</b>: no longer solution exists.</li>
        <li><b>best found</b>: the solution is valid, but the search ended before a proof, \
        as the Note explains. The true length lies between \
        <i>Length</i> and <i>Upper bound</i>.</li>
        <li><b>infeasible</b>: no solution exists.</li>
        <li><b>unknown</b>: a limit was reached before any solution was found.</li>
        <li><b>missing</b> or <b>invalid</b>: a cell is empty, or cannot be read. Other rows are not \
        affected.</li>
        </ul>
        <p><i>Note</i> gives the reason whenever the status is not optimal.</p>
        """;
  }
}
