package org.subseq.knime.family;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.subseq.knime.Sections;
import org.subseq.knime.motif.MotifFields;
import org.subseq.knime.subsequence.GroupSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedSettings;
import org.subseq.operation.family.FamilyOperation;
import org.subseq.solver.family.FamilyLcs;

/** The settings of Family Common Subsequence. */
@LoadDefaultsForAbsentFields
final class FamilyParameters extends GroupSubsequenceParameters {
  enum Method {
    @Label(
        value = "Automatic",
        description =
            "The exact methods for pairs if a family has two distinct members, and otherwise the beam.")
    AUTO,
    @Label(
        value = "Beam",
        description = "A search that widens until it proves its solution or reaches a limit.")
    BEAM
  }

  MotifFields motifs = new MotifFields();

  @Widget(title = "Method", description = "How each family is solved.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new FamilyOperation(
        common(),
        motifs.settings(),
        BoundedSettings.NONE,
        false,
        FamilyLcs.Method.valueOf(method.name()));
  }
}
