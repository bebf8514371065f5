package org.subseq.knime.power;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.subseq.knime.Sections;
import org.subseq.knime.repeats.ShuffleFields;
import org.subseq.knime.subsequence.SingleSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.repeats.PowerOperation;
import org.subseq.solver.repeats.Powers;

/** The settings of Square and Cube Subsequence. */
@LoadDefaultsForAbsentFields
final class PowerParameters extends SingleSubsequenceParameters {
  enum Copies {
    @Label("Two (a square)")
    TWO,
    @Label("Three (a cube)")
    THREE
  }

  enum Method {
    @Label(value = "Automatic", description = "Always the search.")
    AUTO,
    @Label(
        value = "Table",
        description = "Tries every place for the copies to meet; for short sequences.")
    TABLE,
    @Label(
        value = "Search",
        description = "Skips what cannot improve the result; for long sequences.")
    SEARCH
  }

  @Widget(
      title = "Copies of the unit",
      description = "Two for a duplication, three for a triplication.")
  @ValueSwitchWidget
  @Layout(ShuffleFields.RepeatsSection.Problem.class)
  Copies copies = Copies.TWO;

  ShuffleFields shuffles = new ShuffleFields();

  @Widget(title = "Method", description = "All methods that finish find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new PowerOperation(
        common(),
        copies == Copies.TWO ? 2 : 3,
        Powers.Method.valueOf(method.name()),
        shuffles.shuffles());
  }
}
