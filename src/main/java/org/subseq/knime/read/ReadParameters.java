package org.subseq.knime.read;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.subseq.knime.Internals;
import org.subseq.operation.Operation;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;

/** The settings of the Sequence Reader. */
@LoadDefaultsForAbsentFields
final class ReadParameters extends Internals.SequenceFileParameters {
  @Widget(
      title = "Read gene orders instead of bases or residues",
      description =
          "Gives each record as a list of gene names with their strands, such as <tt>+lacI +lacZ -cynX</tt>. For GenBank and GRIMM/UniMoG files.")
  boolean genes;

  @Override
  protected Operation operation() {
    return new ReadOperation(fileNames(), ReadSettings.of(genes));
  }
}
