package org.subseq.knime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.subseq.io.Header;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.sequences.ColumnGuess;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.Shuffles;

/** The settings of a problem about pairs of sequences, with the three ways of pairing. */
public abstract class PairParameters extends SequenceParameters {
  enum Pairing {
    @Label(
        value = Selection.AllPairs.LABEL,
        description =
            "All pairs of the sequences in one column. The result has a row for each pair.")
    ALL_PAIRS,
    @Label(
        value = "Two columns within each row",
        description = "Each row holds one pair. The result is added to that row.")
    TWO_COLUMNS,
    @Label(
        value = Selection.Against.LABEL,
        description =
            "Connect that table, such as a set of references, to the second input. The result has a row for each pair.")
    SECOND_TABLE
  }

  static final class Chosen implements ParameterReference<Pairing> {}

  static final class TwoColumns implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(Chosen.class).isOneOf(Pairing.TWO_COLUMNS);
    }
  }

  static final class SecondTable implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(Chosen.class).isOneOf(Pairing.SECOND_TABLE);
    }
  }

  static final class First extends ColumnChoices.Guess {
    First() {
      super(0, 0);
    }
  }

  static final class Second extends ColumnChoices.Guess {
    Second() {
      super(0, 1);
    }
  }

  static final class Other extends ColumnChoices.Guess {
    Other() {
      super(1, 0);
    }
  }

  @Widget(title = "Compare", description = "Which sequences form a pair.")
  @RadioButtonsWidget
  @ValueReference(Chosen.class)
  @Layout(Sections.Sequences.Columns.class)
  Pairing pairing = Pairing.ALL_PAIRS;

  @Widget(title = "Sequence column", description = "The column that holds the sequences.")
  @ChoicesProvider(ColumnChoices.Sequences.class)
  @ValueReference(ColumnChoices.Likeliest.class)
  @ValueProvider(ColumnChoices.Likeliest.class)
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Sequences.Columns.class)
  String column = "";

  @Widget(
      title = "First sequence column",
      description = "The first sequence of each row. The solution is spelled as in this one.")
  @ChoicesProvider(ColumnChoices.Sequences.class)
  @ValueReference(First.class)
  @ValueProvider(First.class)
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Sequences.Columns.class)
  String firstColumn = "";

  @Widget(title = "Second sequence column", description = "The second sequence of each row.")
  @ChoicesProvider(ColumnChoices.Sequences.class)
  @ValueReference(Second.class)
  @ValueProvider(Second.class)
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Sequences.Columns.class)
  String secondColumn = "";

  @Widget(title = "Name the rows by", description = NAMES)
  @ChoicesProvider(ColumnChoices.Names.class)
  @Layout(Sections.Sequences.Columns.class)
  String idColumn = ColumnChoices.NONE;

  @Widget(
      title = "Sequence column of the second table",
      description = "The column that holds the sequences to compare with.")
  @ChoicesProvider(ColumnChoices.OtherSequences.class)
  @ValueReference(Other.class)
  @ValueProvider(Other.class)
  @Effect(predicate = SecondTable.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Sequences.Columns.class)
  String otherColumn = "";

  @Widget(
      title = "Name the second table's rows by",
      description = "The column whose values appear in <i>ID 2</i>.")
  @ChoicesProvider(ColumnChoices.OtherNames.class)
  @Effect(predicate = SecondTable.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Sequences.Columns.class)
  String otherIdColumn = ColumnChoices.NONE;

  @Widget(
      title = "Best partners to keep for each row (0 for all)",
      description =
          "Lists only each row's most similar partners (for alignments, those of the highest score). Most other pairs are then ruled out without being solved.")
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Pairs.class)
  int best;

  @Widget(
      title = "Least similarity to keep (0 to 1)",
      description =
          "Leaves out the pairs whose <i>Similarity</i> (for alignments, <i>Identity</i>) is lower, most of them without solving them. For 97%, enter 0.97. With 0, every pair is listed.")
  @Layout(Sections.Pairs.class)
  double minSimilarity;

  @Widget(
      title = "Columns to carry into each pair's row",
      description =
          "Each is copied from both rows: <i>genus</i> gives <i>genus 1</i> and <i>genus 2</i>.")
  @ChoicesProvider(ColumnChoices.OfBothTables.class)
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Pairs.class)
  String[] keep = {};

  @Widget(
      title = "Shuffled copies to compare with (0 for none)",
      description =
          "Is the result more than chance? Solves each listed pair with this many shuffled copies of its second sequence too, and adds their mean and an empirical <i>P-value</i>. With 99 copies the smallest p-value is 0.01. They count towards the pair's time limit.")
  @Layout(Sections.Pairs.class)
  int shuffles;

  @Widget(title = "Random seed for shuffling", description = "The same seed gives the same copies.")
  @Advanced
  @Layout(Sections.Pairs.class)
  long seed = Shuffles.DEFAULT_SEED;

  @Widget(
      title = "List each pair in both directions",
      description =
          "Gives a row for A with B and one for B with A, so that GroupBy on <i>ID 1</i> sees all partners of a sequence.")
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Pairs.class)
  boolean bothOrders;

  @Widget(
      title = "Add the RowIDs of both rows",
      description =
          "Adds <i>RowID 1</i> and <i>RowID 2</i>, for a Joiner where ids are not unique.")
  @Effect(predicate = TwoColumns.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Pairs.class)
  boolean rowIds;

  protected PairParameters() {}

  /** For a node's constructor, if it is about each row's best partners. */
  protected final void startWithBest(int partners) {
    best = partners;
  }

  @Override
  final PairSettings pairs() {
    Shuffles chance = new Shuffles(shuffles, seed);
    return pairing == Pairing.TWO_COLUMNS
        ? new PairSettings(false, 0, minSimilarity, List.of(), false, chance)
        : new PairSettings(bothOrders, best, minSimilarity, List.of(keep), rowIds, chance);
  }

  @Override
  protected final Selection selection() {
    String sequences = ColumnChoices.chosen(column);
    return switch (pairing) {
      case ALL_PAIRS -> new Selection.AllPairs(sequences);
      case TWO_COLUMNS ->
          new Selection.TwoColumns(
              ColumnChoices.chosen(firstColumn), ColumnChoices.chosen(secondColumn));
      case SECOND_TABLE ->
          new Selection.Against(
              sequences, ColumnChoices.chosen(otherColumn), ColumnChoices.chosen(otherIdColumn));
    };
  }

  @Override
  final @Nullable String id() {
    return ColumnChoices.chosen(idColumn);
  }

  @Override
  protected final void guess(Inputs<Header> headers) {
    if (headers.find(Input.SECOND).isPresent()) {
      pairing = Pairing.SECOND_TABLE;
    } else if (ColumnGuess.holdsPairs(headers.main())) {
      pairing = Pairing.TWO_COLUMNS;
    }
  }

  @Override
  protected final void fillColumns(Inputs<Header> headers) {
    column = ColumnChoices.guess(column, headers.main(), 0);
    firstColumn = ColumnChoices.guess(firstColumn, headers.main(), 0);
    secondColumn = ColumnChoices.guess(secondColumn, headers.main(), 1);
    headers
        .find(Input.SECOND)
        .ifPresent(other -> otherColumn = ColumnChoices.guess(otherColumn, other, 0));
  }
}
