package org.subseq.knime.tree;

import java.util.OptionalInt;
import java.util.function.Function;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.subseq.io.Header;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.OperationParameters;
import org.subseq.knime.UnticksIfBlank;
import org.subseq.operation.Limits;
import org.subseq.operation.Operation;
import org.subseq.operation.tree.PairTableColumns;
import org.subseq.operation.tree.TreeOperation;
import org.subseq.solver.tree.Trees;

/** The settings of Tree and Clusters. */
@LoadDefaultsForAbsentFields
final class TreeParameters extends OperationParameters {
  @Section(title = "Pairs")
  interface Pairs {}

  @Section(title = "Tree and clusters")
  @After(Pairs.class)
  interface Tree {}

  @Section(title = "Output")
  @After(Tree.class)
  interface Results {}

  enum Meaning {
    @Label(
        value = "Automatic",
        description = "By the column's name, or by the pairs of a sequence with itself.")
    AUTO,
    @Label(
        value = "Similarities",
        description = "The higher, the closer: a share, a percentage or a score.")
    SIMILARITY,
    @Label(value = "Distances", description = "The lower, the closer.")
    DISTANCE
  }

  enum Method {
    @Label(
        value = "Neighbour joining",
        description =
            "Allows lineages to change at different rates. The root is put at the midpoint.")
    NJ,
    @Label(
        value = "UPGMA",
        description =
            "Joins the groups that are closest on average. It suits clustering, but as a phylogeny it assumes a molecular clock.")
    UPGMA
  }

  /** Any column, after a first choice that says which one is taken otherwise. */
  abstract static class Usual extends ColumnChoices.NoneOrColumn {
    private final Function<Header, OptionalInt> guess;

    Usual(Function<Header, OptionalInt> guess) {
      super(0);
      this.guess = guess;
    }

    @Override
    protected final String none(Header header) {
      OptionalInt column = guess.apply(header);
      return "Automatic"
          + (column.isPresent() ? " (" + header.names().get(column.getAsInt()) + ")" : "");
    }
  }

  static final class FirstNames extends Usual {
    FirstNames() {
      super(header -> PairTableColumns.usualName(header, 0));
    }
  }

  static final class SecondNames extends Usual {
    SecondNames() {
      super(header -> PairTableColumns.usualName(header, 1));
    }
  }

  static final class Measures extends Usual {
    Measures() {
      super(PairTableColumns::usualValue);
    }
  }

  static final class Cuts implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(Cuts.class).isTrue();
    }
  }

  static final class Fills implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(Fills.class).isTrue();
    }
  }

  @Widget(title = "First name", description = "The column that names each pair's first sequence.")
  @ChoicesProvider(FirstNames.class)
  @Layout(Pairs.class)
  String firstColumn = ColumnChoices.NONE;

  @Widget(title = "Second name", description = "The column that names its second sequence.")
  @ChoicesProvider(SecondNames.class)
  @Layout(Pairs.class)
  String secondColumn = ColumnChoices.NONE;

  @Widget(
      title = "Similarity or distance",
      description =
          "The column that says how close each pair is. A pair that is listed in both directions gets the mean.")
  @ChoicesProvider(Measures.class)
  @Layout(Pairs.class)
  String valueColumn = ColumnChoices.NONE;

  @Widget(title = "The values are", description = "Whether high or low values mean close pairs.")
  @ValueSwitchWidget
  @Layout(Pairs.class)
  Meaning meaning = Meaning.AUTO;

  @Widget(
      title = "Fill in missing pairs",
      description =
          "A tree needs every pair. Without this, the node stops and names those that have no value.")
  @ValueReference(Fills.class)
  @Layout(Pairs.class)
  boolean fillMissing;

  @Widget(
      title = "Value for missing pairs",
      description =
          "In the units of the chosen column, such as a similarity of 0 for pairs that a filter left out.")
  @Effect(predicate = Fills.class, type = Effect.EffectType.SHOW)
  @UnticksIfBlank("fillMissing")
  @Layout(Pairs.class)
  double missing;

  @Widget(title = "Method", description = "How the tree is built.")
  @ValueSwitchWidget
  @Layout(Tree.class)
  Method method = Method.NJ;

  @Widget(
      title = "Cut the tree into clusters",
      description = "Otherwise all sequences are in cluster 1.")
  @ValueReference(Cuts.class)
  @Layout(Tree.class)
  boolean cutTree;

  @Widget(
      title = "Cut at (a similarity or distance)",
      description =
          "In the units of the chosen column. With a similarity of 0.97, the members of a cluster are at least that similar, as measured along the tree.")
  @Effect(predicate = Cuts.class, type = Effect.EffectType.SHOW)
  @UnticksIfBlank("cutTree")
  @Layout(Tree.class)
  double cut = 0.97;

  @Widget(
      title = "Add pictures of the tree and the heat map",
      description = "Adds two image columns to the second output.")
  @Layout(Results.class)
  boolean picture = true;

  @Widget(
      title = "The matrix holds distances",
      description = "Otherwise it holds the values as they were given, such as similarities.")
  @Layout(Results.class)
  boolean asDistances;

  @Override
  protected Operation operation() {
    return new TreeOperation(
        ColumnChoices.chosen(firstColumn),
        ColumnChoices.chosen(secondColumn),
        ColumnChoices.chosen(valueColumn),
        TreeOperation.Meaning.valueOf(meaning.name()),
        Trees.Method.valueOf(method.name()),
        cutTree ? cut : null,
        fillMissing ? missing : null,
        asDistances,
        picture);
  }

  @Override
  protected Limits limits() {
    return TreeOperation.LIMITS;
  }
}
