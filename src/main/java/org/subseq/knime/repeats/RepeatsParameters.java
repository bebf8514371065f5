package org.subseq.knime.repeats;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.subseq.knime.Sections;
import org.subseq.knime.subsequence.SingleSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.repeats.RepeatsOperation;
import org.subseq.solver.repeats.Repeats;

/** The settings of Repeat Decomposition. */
@LoadDefaultsForAbsentFields
final class RepeatsParameters extends SingleSubsequenceParameters {
  enum Method {
    @Label(
        value = "Automatic",
        description =
            "The search; but the table if each letter or gene must appear and none occurs more than three times.")
    AUTO,
    @Label(value = "Table", description = "The method of Lafond et al., for short sequences.")
    TABLE,
    @Label(
        value = "Search",
        description = "Skips what cannot improve the result; for long sequences.")
    SEARCH
  }

  @Widget(
      title = "Each distinct letter or gene must appear in some repeat",
      description =
          "Each distinct symbol of the sequence, such as each gene family, must occur in the solution. There may be no such solution.")
  @Layout(ShuffleFields.RepeatsSection.Problem.class)
  boolean allSymbols;

  ShuffleFields shuffles = new ShuffleFields();

  @Widget(title = "Method", description = "All methods that finish find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new RepeatsOperation(
        common(), allSymbols, Repeats.Method.valueOf(method.name()), shuffles.shuffles());
  }
}
