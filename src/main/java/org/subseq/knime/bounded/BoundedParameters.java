package org.subseq.knime.bounded;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.TextField;
import org.subseq.knime.UnticksIfBlank;
import org.subseq.operation.Operation;
import org.subseq.operation.bounded.BoundedOperation;
import org.subseq.operation.bounded.BoundedSettings;

/** The settings of Repetition-Bounded LCS. */
@LoadDefaultsForAbsentFields
final class BoundedParameters extends RepetitionParameters {
  static final class LimitsOthers implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(LimitsOthers.class).isTrue();
    }
  }

  @Widget(
      title = "Most copies of a gene or letter (such as rbcL=2, A=10)",
      description =
          "The bounds: how often the solution may hold each of these symbols. Separate them with commas or line breaks. A bound of 0 forbids a symbol.")
  @TextAreaWidget(rows = 2)
  @Layout(Repetition.Limits.class)
  String bounds = "";

  @Widget(
      title = "Limit all other genes or letters too",
      description = "Otherwise a symbol without a bound of its own may occur any number of times.")
  @ValueReference(LimitsOthers.class)
  @Layout(Repetition.Limits.class)
  boolean limitOthers;

  @Widget(
      title = "Most copies of each of the others (0 forbids them)",
      description =
          "The bound of every symbol that has none of its own. For no limit, untick the box above.")
  @UnticksIfBlank("limitOthers")
  @Effect(predicate = LimitsOthers.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.Limits.class)
  int maxEach = 2;

  @Widget(
      title = "Column with each row's own bounds",
      description = "Written as above. A symbol that is bounded in both places obeys both.")
  @ChoicesProvider(ColumnChoices.Constraints.class)
  @Layout(Repetition.Limits.class)
  String boundsColumn = ColumnChoices.NONE;

  @Widget(
      title = "Gene or letter column of the bounds table",
      description =
          "By default the column called symbol, gene or letter, or else the first of two.")
  @ChoicesProvider(ColumnChoices.ConstraintTable.class)
  @Effect(predicate = ColumnChoices.HasConstraintTable.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.Limits.class)
  String tableSymbolColumn = ColumnChoices.NONE;

  @Widget(
      title = "Number column of the bounds table",
      description = "By default the column called bound, max or limit, or else the second of two.")
  @ChoicesProvider(ColumnChoices.ConstraintTable.class)
  @Effect(predicate = ColumnChoices.HasConstraintTable.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.Limits.class)
  String tableBoundColumn = ColumnChoices.NONE;

  @Override
  protected Operation operation() {
    return new BoundedOperation(
        common(),
        new BoundedSettings(
            TextField.entries(bounds),
            limitOthers ? maxEach : null,
            required(),
            ColumnChoices.chosen(boundsColumn),
            ColumnChoices.chosen(tableSymbolColumn),
            ColumnChoices.chosen(tableBoundColumn)),
        method(),
        circular());
  }
}
