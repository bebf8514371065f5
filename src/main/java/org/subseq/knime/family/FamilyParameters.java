package org.subseq.knime.family;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.subseq.knime.Sections;
import org.subseq.knime.motif.BoundFields;
import org.subseq.knime.motif.MotifFields;
import org.subseq.knime.subsequence.GroupSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.family.FamilyOperation;
import org.subseq.solver.family.FamilyLcs;

/** The settings of Family Common Subsequence. */
@LoadDefaultsForAbsentFields
final class FamilyParameters extends GroupSubsequenceParameters {
  enum Method {
    @Label(
        value = "Automatic",
        description =
            "The exact methods for pairs if a family has two distinct members, and otherwise the beam, until it no longer improves.")
    AUTO,
    @Label(
        value = "Beam",
        description = "A search that widens until it proves its solution or reaches a limit.")
    BEAM
  }

  MotifFields motifs = new MotifFields();

  BoundFields limits = new BoundFields();

  @Widget(
      title = "They must be unbroken in every member",
      description =
          "Demands that each included motif lies on consecutive positions of every member, as a real site does. Otherwise a motif may be pieced together from scattered symbols, though of equally long solutions one with intact motifs is preferred.")
  @Layout(MotifFields.Motifs.Unbroken.class)
  boolean unbroken;

  @Widget(title = "Method", description = "How each family is solved.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new FamilyOperation(
        common(),
        motifs.settings(),
        limits.settings(),
        unbroken,
        FamilyLcs.Method.valueOf(method.name()));
  }
}
