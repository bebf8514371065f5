package org.subseq.knime.subsequence;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.subseq.knime.Sections;
import org.subseq.knime.SingleParameters;
import org.subseq.operation.subsequence.SubsequenceSettings;

/** The settings of a problem about a subsequence of one sequence. */
public abstract class SingleSubsequenceParameters extends SingleParameters {
  @Widget(title = OutputTexts.LENGTH_ONLY, description = OutputTexts.LENGTH_ONLY_HELP)
  @Layout(Sections.Output.class)
  boolean lengthOnly;

  @Widget(title = OutputTexts.PICTURE, description = OutputTexts.PICTURE_HELP)
  @Layout(Sections.Output.class)
  boolean picture;

  protected SingleSubsequenceParameters() {}

  protected final SubsequenceSettings common() {
    return new SubsequenceSettings(sequences(), false, lengthOnly, false, picture);
  }

  @Override
  protected final boolean keepsRowIds(int output) {
    return output == 0;
  }
}
