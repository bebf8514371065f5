package org.subseq.knime.letterrepeats;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.subseq.knime.repeats.ShuffleFields;
import org.subseq.knime.subsequence.SingleSubsequenceParameters;
import org.subseq.operation.Operation;
import org.subseq.operation.repeats.LetterRepeatsOperation;

/** The settings of Letter-Duplicated Subsequence. */
@LoadDefaultsForAbsentFields
final class LetterRepeatsParameters extends SingleSubsequenceParameters {
  ShuffleFields shuffles = new ShuffleFields();

  @Override
  protected Operation operation() {
    return new LetterRepeatsOperation(common(), shuffles.shuffles());
  }
}
