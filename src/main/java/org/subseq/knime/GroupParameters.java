package org.subseq.knime;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.subseq.io.Header;
import org.subseq.operation.sequences.Selection;

/** The settings of a problem about groups of rows, each of which has one sequence. */
public abstract class GroupParameters extends SingleParameters {
  static final class Groups extends ColumnChoices.NoneOrColumn {
    Groups() {
      super(0);
    }

    @Override
    protected String none(Header header) {
      return "None (all rows are one family)";
    }
  }

  @Widget(
      title = "Group into families by",
      description =
          "Rows with the same value in this column form one family, which gets one result.")
  @ChoicesProvider(Groups.class)
  @Layout(Sections.Sequences.Groups.class)
  String groupColumn = ColumnChoices.NONE;

  protected GroupParameters() {}

  /** Returns whether a row without a sequence stays a member of its group. */
  protected boolean keepsMissingRows() {
    return false;
  }

  @Override
  protected final Selection selection() {
    return new Selection.Groups(
        ColumnChoices.chosen(column), ColumnChoices.chosen(groupColumn), keepsMissingRows());
  }
}
