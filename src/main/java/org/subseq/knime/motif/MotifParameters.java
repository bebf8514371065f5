package org.subseq.knime.motif;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.subseq.knime.Sections;
import org.subseq.knime.subsequence.PairSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.motif.MotifOperation;
import org.subseq.solver.motif.MotifLcs;

/** The settings of Motif-Constrained LCS. */
@LoadDefaultsForAbsentFields
final class MotifParameters extends PairSubsequenceParameters {
  enum Method {
    @Label(
        value = "Automatic",
        description = "Picks, for each pair, the method that is likely to be fastest.")
    AUTO,
    @Label(
        value = "Table",
        description = "The method of Wang, Wang and Zhu, for short sequences and few motifs.")
    TABLE,
    @Label(value = "Intervals", description = "For exactly one included motif.")
    INTERVALS,
    @Label(value = "Search", description = "For long sequences, or many motifs.")
    SEARCH
  }

  MotifFields motifs = new MotifFields();

  BoundFields limits = new BoundFields();

  @Widget(
      title = "They must be unbroken in both sequences",
      description =
          "Demands that each included motif lies on consecutive positions of both sequences, as a real site does. Otherwise a motif may be pieced together from scattered symbols, and the column <i>Motifs intact</i> says whether that happened.")
  @Layout(MotifFields.Motifs.Unbroken.class)
  boolean unbroken;

  @Widget(title = "Method", description = "All methods that finish find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new MotifOperation(
        common(),
        motifs.settings(),
        limits.settings(),
        unbroken,
        MotifLcs.Method.valueOf(method.name()));
  }
}
