package org.subseq.knime.subsequence;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.subseq.knime.PairParameters;
import org.subseq.knime.Sections;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.subsequence.SubsequenceSettings;

/** The settings of a problem about a subsequence of a pair. */
public abstract class PairSubsequenceParameters extends PairParameters {
  @Widget(title = OutputTexts.LENGTH_ONLY, description = OutputTexts.LENGTH_ONLY_HELP)
  @Layout(Sections.Output.class)
  boolean lengthOnly;

  @Widget(title = OutputTexts.PICTURE, description = OutputTexts.PICTURE_HELP)
  @Layout(Sections.Output.class)
  boolean picture;

  @Widget(
      title = "Try both strands",
      description =
          "Also tries the reverse complement of the second sequence (for genes, the reversed order with flipped signs), and keeps the better result. The column <i>Orientation</i> says which. Positions still refer to the sequence as given.")
  @Layout(Sections.Sequences.Strands.class)
  boolean bothStrands;

  @Widget(
      title = "Add both sequences with gaps (alignment)",
      description =
          "Adds <i>Alignment 1</i> and <i>Alignment 2</i>, in which two symbols stand opposite each other exactly where the solution has one.")
  @Layout(Sections.Output.class)
  boolean alignment;

  protected PairSubsequenceParameters() {}

  protected final SubsequenceSettings common() {
    return new SubsequenceSettings(sequences(), bothStrands, lengthOnly, alignment, picture);
  }

  @Override
  protected final boolean keepsRowIds(int output) {
    return output == 0 && selection() instanceof Selection.TwoColumns;
  }
}
