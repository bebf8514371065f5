package org.subseq.knime.nearest;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.subseq.knime.PairParameters;
import org.subseq.knime.Sections;
import org.subseq.operation.Operation;
import org.subseq.operation.nearest.NearestOperation;
import org.subseq.operation.sequences.Selection;

/** The settings of Nearest Sequences. */
@LoadDefaultsForAbsentFields
final class NearestParameters extends PairParameters {
  enum Strands {
    @Label(
        value = "Automatic",
        description = "Both strands for DNA and RNA, and otherwise as given.")
    AUTO,
    @Label(
        value = "Both",
        description =
            "Also the reverse complement, or for genes the reversed order with flipped signs.")
    BOTH,
    @Label(
        value = "As given",
        description = "For reads that are known to be on the references' strand.")
    FORWARD
  }

  @Widget(
      title = "Strands",
      description =
          "Which strands of each row are tried. The column <i>Orientation</i> says which fits.")
  @ValueSwitchWidget
  @Layout(Sections.Sequences.Strands.class)
  Strands strands = Strands.AUTO;

  @Widget(
      title = "List rows without a partner",
      description =
          "A row whose sequence is missing, or that nothing is similar enough to, then gets a row with the reason in <i>Note</i>. Otherwise a warning counts such rows.")
  @Layout(Sections.Output.class)
  boolean listUnmatched;

  NearestParameters() {
    startWithBest(1);
  }

  @Override
  protected Operation operation() {
    return new NearestOperation(
        sequences(), NearestOperation.Strands.valueOf(strands.name()), listUnmatched);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return selection() instanceof Selection.TwoColumns;
  }
}
