package org.subseq.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.subseq.io.Header;
import org.subseq.operation.Inputs;
import org.subseq.operation.sequences.Selection;

/** The settings of a problem about the one sequence in each row. */
public abstract class SingleParameters extends SequenceParameters {
  @Widget(title = "Sequence column", description = "The column that holds the sequences.")
  @ChoicesProvider(ColumnChoices.Sequences.class)
  @ValueReference(ColumnChoices.Likeliest.class)
  @ValueProvider(ColumnChoices.Likeliest.class)
  @Layout(Sections.Sequences.Columns.class)
  String column = "";

  @Widget(title = "Name the rows by", description = NAMES)
  @ChoicesProvider(ColumnChoices.Names.class)
  @Layout(Sections.Sequences.Columns.class)
  String idColumn = ColumnChoices.NONE;

  protected SingleParameters() {}

  @Override
  protected Selection selection() {
    return new Selection.EachRow(ColumnChoices.chosen(column));
  }

  @Override
  final @Nullable String id() {
    return ColumnChoices.chosen(idColumn);
  }

  @Override
  protected final void fillColumns(Inputs<Header> headers) {
    column = ColumnChoices.guess(column, headers.main(), 0);
  }
}
