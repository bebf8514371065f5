package org.subseq.knime.runlength;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.knime.subsequence.PairSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.runlength.RunLengthOperation;
import org.subseq.solver.runlength.RunLengthLcs;

/** The settings of Run-Length LCS. */
@LoadDefaultsForAbsentFields
final class RunLengthParameters extends PairSubsequenceParameters {
  @Section(title = "Motif")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  interface Motif {}

  enum Method {
    @Label(
        value = "Automatic",
        description =
            "For each pair: bit-parallel if the runs average below about 40 symbols and fit the memory when written out, else edges.")
    AUTO,
    @Label(value = "Edges", description = "Works on the runs alone, however long they are.")
    EDGES,
    @Label(value = "Bit-parallel", description = "Writes the runs out; for short runs.")
    BIT_PARALLEL,
    @Label(value = "Table", description = "The compressed tables of Kuboi et al.")
    TABLE
  }

  @Widget(
      title = "Motif to include (optional)",
      description =
          "One motif that the solution must contain in one piece, written out as <tt>HHHHCC</tt> or in runs as <tt>H^4 C^2</tt>. A pattern such as <tt>E^5 [CT](2,4) E^5</tt> works too, but is slow where the runs are very long.")
  @TextInputWidget(placeholder = "For example H^4 C^2")
  @Layout(Motif.class)
  String include = "";

  @Widget(
      title = "Or a column with each row's own motif",
      description = "An empty cell means no motif.")
  @ChoicesProvider(ColumnChoices.Constraints.class)
  @Layout(Motif.class)
  String motifsColumn = ColumnChoices.NONE;

  @Widget(title = "Method", description = "All methods that finish find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Widget(
      title = "Add the share at the same coordinates",
      description =
          "For tracks, such as chromatin states from a BED file: the share of the solution that has the same positions in both sequences.")
  @Layout(Sections.Output.class)
  boolean sameCoordinates;

  @Override
  protected Operation operation() {
    return new RunLengthOperation(
        common(),
        TextField.entries(include),
        ColumnChoices.chosen(motifsColumn),
        RunLengthLcs.Method.valueOf(method.name()),
        sameCoordinates);
  }
}
