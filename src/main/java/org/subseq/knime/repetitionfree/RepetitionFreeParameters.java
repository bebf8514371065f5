package org.subseq.knime.repetitionfree;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.subseq.knime.bounded.RepetitionParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedOperation;
import org.subseq.operation.bounded.BoundedSettings;

/** The settings of Repetition-Free LCS. */
@LoadDefaultsForAbsentFields
final class RepetitionFreeParameters extends RepetitionParameters {
  @Override
  protected Operation operation() {
    return new BoundedOperation(
        common(), BoundedSettings.repetitionFree(required()), method(), circular());
  }
}
