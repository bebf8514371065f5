package org.subseq.knime.subsequence;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.subseq.knime.GroupParameters;
import org.subseq.knime.Sections;
import org.subseq.operation.subsequence.SubsequenceSettings;

/** The settings of a problem about a subsequence of a group. */
public abstract class GroupSubsequenceParameters extends GroupParameters {
  @Widget(title = OutputTexts.LENGTH_ONLY, description = OutputTexts.LENGTH_ONLY_HELP)
  @Layout(Sections.Output.class)
  boolean lengthOnly;

  @Widget(title = OutputTexts.PICTURE, description = OutputTexts.PICTURE_HELP)
  @Layout(Sections.Output.class)
  boolean picture;

  protected GroupSubsequenceParameters() {}

  protected final SubsequenceSettings common() {
    return new SubsequenceSettings(sequences(), false, lengthOnly, false, picture);
  }
}
