package org.subseq.knime.read;

import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** The settings of the Sequence Reader. KNIME marks its file chooser as internal. */
@LoadDefaultsForAbsentFields
final class ReadParameters implements NodeParameters {
  @Widget(
      title = "Sequence file",
      description =
          "A FASTA, GenBank or GRIMM/UniMoG file, plain or packed (gzip, bzip2, xz). A file in the workflow's data folder (<i>Embedded data</i>) travels with the workflow.")
  @FileReaderWidget
  FileSelection file = new FileSelection(new FSLocation("LOCAL", ""));

  @Widget(
      title = "Read gene orders instead of bases or residues",
      description =
          "Gives each record as a list of gene names with their strands, such as <tt>+lacI +lacZ -cynX</tt>. For GenBank and GRIMM/UniMoG files.")
  boolean genes;
}
