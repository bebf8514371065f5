package org.subseq.knime.motif;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.InputPort;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.knime.UnticksIfBlank;
import org.subseq.operation.bounded.BoundedSettings;

/** The bounds that the nodes for pairs and for families take beside their motifs. */
@LoadDefaultsForAbsentFields
public final class BoundFields implements NodeParameters {
  /** The optional input that these fields read. It is a node's last. */
  public static final InputPort PORT =
      InputPort.optional(
          BoundedSettings.TABLE,
          "Bounds",
          "More bounds for all rows: a gene or letter in the column <i>symbol</i>, and its most copies in the column <i>bound</i>.");

  @Section(title = "Repetition")
  @After(MotifFields.Motifs.class)
  @Before(Sections.Output.class)
  interface Repetition {}

  static final class LimitsOthers implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(LimitsOthers.class).isTrue();
    }
  }

  @Widget(
      title = "Most copies of a gene or letter (such as rbcL=2, A=10)",
      description =
          "The bounds: how often the solution may hold each of these symbols. Separate them with commas. A bound of 0 forbids a symbol.")
  @Layout(Repetition.class)
  String bounds = "";

  @Widget(
      title = "Limit all other genes or letters too",
      description = "Otherwise a symbol without a bound of its own may occur any number of times.")
  @ValueReference(LimitsOthers.class)
  @Layout(Repetition.class)
  boolean limitOthers;

  @Widget(
      title = "Most copies of each of the others (0 forbids them)",
      description =
          "The bound of every symbol that has none of its own. For no limit, untick the box above.")
  @UnticksIfBlank("limitOthers")
  @Effect(predicate = LimitsOthers.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.class)
  int maxEach = 2;

  @Widget(
      title = "Genes or letters that must be in the solution",
      description = "Separate several with commas or spaces.")
  @Layout(Repetition.class)
  String require = "";

  @Widget(
      title = "Column with each row's own bounds",
      description = "Written as above. A symbol that is bounded in both places obeys both.")
  @ChoicesProvider(ColumnChoices.Constraints.class)
  @Layout(Repetition.class)
  String column = ColumnChoices.NONE;

  @Widget(
      title = "Gene or letter column of the bounds table",
      description =
          "By default the column called symbol, gene or letter, or else the first of two.")
  @ChoicesProvider(ColumnChoices.ConstraintTable.class)
  @Effect(predicate = ColumnChoices.HasConstraintTable.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.class)
  String tableSymbolColumn = ColumnChoices.NONE;

  @Widget(
      title = "Number column of the bounds table",
      description = "By default the column called bound, max or limit, or else the second of two.")
  @ChoicesProvider(ColumnChoices.ConstraintTable.class)
  @Effect(predicate = ColumnChoices.HasConstraintTable.class, type = Effect.EffectType.SHOW)
  @Layout(Repetition.class)
  String tableBoundColumn = ColumnChoices.NONE;

  public BoundedSettings settings() {
    return new BoundedSettings(
        TextField.entries(bounds),
        limitOthers ? maxEach : null,
        TextField.entries(require),
        ColumnChoices.chosen(column),
        ColumnChoices.chosen(tableSymbolColumn),
        ColumnChoices.chosen(tableBoundColumn));
  }
}
