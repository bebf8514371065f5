package org.subseq.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.operation.Limits;
import org.subseq.operation.geneorder.Synonyms;
import org.subseq.operation.sequences.PairSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;

/**
 * The settings of every node about the sequences in a table: how they are read, and the limits. A
 * node extends {@link PairParameters}, {@link SingleParameters} or {@link GroupParameters}.
 */
public abstract class SequenceParameters extends OperationParameters {
  static final String NAMES =
      "The column whose values name the rows in results and in warnings. By default it is the column called id, if there is one, and otherwise the RowID.";

  enum Spelling {
    @Label(
        value = "Letters",
        description =
            "DNA, RNA or protein, as in <tt>ACGT</tt>. Spaces and line breaks are skipped.")
    LETTERS(Notation.LETTERS),
    @Label(
        value = "Gene names (tokens)",
        description =
            "Any names, such as genes or domains, separated by spaces, commas or semicolons, as in <tt>rbcL -atpB atpE</tt>.")
    TOKENS(Notation.TOKENS),
    @Label(
        value = "Runs",
        description =
            "Letters with counts, as in <tt>A^120 C^30</tt>, <tt>A120C30</tt> or <tt>120A30C</tt>.")
    RUNS(Notation.RUNS);

    private final Notation notation;

    Spelling(Notation notation) {
      this.notation = notation;
    }
  }

  static final class LimitsTotalTime
      implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(LimitsTotalTime.class).isTrue();
    }
  }

  /** A node that only compares genes gives this to one of its fields, and so has no notations. */
  public static final class OnlyGenes
      implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      boolean present = !fields.isMissing(OnlyGenes.class);
      return fields.getConstant(input -> present);
    }
  }

  @Widget(
      title = "Sequences are written as",
      description = "How a cell spells its sequence. A list column is always read as names.")
  @ValueSwitchWidget
  @Effect(predicate = OnlyGenes.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Sequences.Spelling.class)
  Spelling notation = Spelling.LETTERS;

  @Widget(
      title = "Tell upper from lower case",
      description = "By default case is ignored, since lower case often marks masked DNA.")
  @Layout(Sections.Reading.class)
  boolean matchCase;

  @Widget(
      title = "Characters to skip",
      description =
          "These are dropped from sequences of letters, and not counted in positions. By default they are the gap and stop marks.")
  @Effect(predicate = OnlyGenes.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Reading.class)
  String skip = ReadingRules.DEFAULT_SKIP;

  @Widget(
      title = "Symbols to treat as the same",
      description =
          "For example <tt>U=T</tt> to compare RNA with DNA, or <tt>I=L, D=E</tt> for similar amino acids.")
  @TextInputWidget(placeholder = "For example U=T")
  @Layout(Sections.Reading.class)
  String same = "";

  @Widget(
      title = "Symbols that never match",
      description =
          "Unknown bases or residues, such as <tt>N</tt> or <tt>X</tt>. They match nothing, not even themselves. Separate several with commas.")
  @TextInputWidget(placeholder = "For example N")
  @Layout(Sections.Reading.class)
  String neverMatch = "";

  @Widget(
      title = "A gene's strand (+ or -) must match",
      description =
          "By default the sign before a gene name is dropped. With this option, <tt>-rbcL</tt> and <tt>rbcL</tt> differ.")
  @Effect(predicate = OnlyGenes.class, type = Effect.EffectType.HIDE)
  @Layout(Sections.Reading.class)
  boolean keepStrand;

  @Widget(
      title = GeneNameTexts.STANDARD,
      description =
          GeneNameTexts.STANDARD_HELP
              + " Here only the names are known; the same option of the Sequence Reader also sees a record's products and bases.")
  @Layout(Sections.Reading.class)
  boolean standardNames;

  @Widget(title = GeneNameTexts.SYNONYMS, description = GeneNameTexts.SYNONYMS_HELP)
  @TextAreaWidget(rows = 2)
  @Layout(Sections.Reading.class)
  String synonyms = "";

  @Widget(
      title = "Time limit for each result (seconds, 0 for none)",
      description =
          "A row, pair or group that takes longer gets the best solution found by then, or the status unknown.")
  @Layout(Sections.Computation.Limits.class)
  double timeLimit = Limits.DEFAULT_TASK_SECONDS;

  @Widget(
      title = "Limit the time for the whole table",
      description = "Rows that are not reached in time get the status unknown.")
  @ValueReference(LimitsTotalTime.class)
  @Layout(Sections.Computation.Limits.class)
  boolean limitTotalTime;

  @Widget(
      title = "Time limit for the whole table (seconds, 0 for none)",
      description = "The time for all rows together.")
  @Effect(predicate = LimitsTotalTime.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Computation.Limits.class)
  double totalTimeLimit = 3600;

  @Widget(
      title = "Leave out what is not reached in time",
      description =
          "The node then stops at that limit. Otherwise it goes on to list every remaining row or pair as unknown, which takes long for millions of pairs.")
  @Effect(predicate = LimitsTotalTime.class, type = Effect.EffectType.SHOW)
  @Layout(Sections.Computation.Limits.class)
  boolean omitUnreached;

  @Widget(
      title = "Processor cores to use (0 for all)",
      description =
          "Rows are solved side by side, and idle cores help with a large row. It changes neither a finished row's result nor the order of the rows.")
  @Layout(Sections.Computation.Limits.class)
  int threads;

  SequenceParameters() {}

  /** For a node's constructor, if its rows are expected to take longer than most. */
  protected final void startWithTimeLimit(double seconds) {
    timeLimit = seconds;
  }

  /** For the constructor of a node that has {@link OnlyGenes}. */
  protected final void startWithGenes() {
    notation = Spelling.TOKENS;
    standardNames = true;
  }

  protected abstract Selection selection();

  abstract @Nullable String id();

  PairSettings pairs() {
    return PairSettings.ALL;
  }

  protected final SequenceSettings sequences() {
    return new SequenceSettings(
        selection(),
        id(),
        new ReadingRules(
            notation.notation,
            matchCase,
            TextField.text(skip),
            TextField.entries(same),
            TextField.entries(neverMatch),
            keepStrand,
            Synonyms.typed(standardNames, TextField.text(synonyms))),
        pairs());
  }

  @Override
  protected final Limits limits() {
    return new Limits(
        timeLimit, limitTotalTime ? totalTimeLimit : Limits.NO_LIMIT, threads, omitUnreached);
  }
}
