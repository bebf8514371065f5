package org.subseq.knime.lcs;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.subseq.knime.Sections;
import org.subseq.knime.subsequence.CircularPairParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.solver.lcs.Lcs;

/** The settings of Longest Common Subsequence. */
@LoadDefaultsForAbsentFields
final class LcsParameters extends CircularPairParameters {
  enum Method {
    @Label(
        value = "Automatic",
        description =
            "For each pair: sparse if few symbols match, else bit-parallel for up to about 1,250 symbols, and banded for more.")
    AUTO,
    @Label(value = "Bit-parallel", description = "For unrelated DNA or proteins.")
    BIT_PARALLEL,
    @Label(value = "Banded", description = "For long, similar sequences.")
    BANDED,
    @Label(value = "Sparse", description = "For gene orders, where few symbols match.")
    SPARSE
  }

  @Widget(title = "Method", description = "All methods find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected Operation operation() {
    return new LcsOperation(common(), Lcs.Method.valueOf(method.name()), circular());
  }
}
