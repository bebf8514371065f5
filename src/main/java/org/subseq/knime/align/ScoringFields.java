package org.subseq.knime.align;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.operation.align.ScoringSettings;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.SubstitutionMatrix;

/** The Scores section of a node that aligns. */
@LoadDefaultsForAbsentFields
public final class ScoringFields implements NodeParameters {
  /** Where the fields stand. */
  @Section(title = "Scores")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  public interface Scores {}

  enum Kind {
    @Label(
        value = "Told by their letters",
        description = "Once for the table, from its first rows.")
    AUTO,
    @Label(value = "Proteins", description = "By default BLOSUM62, with gap costs of 11 and 1.")
    PROTEIN,
    @Label(value = "DNA or RNA", description = "By default +2 and −3, with gap costs of 7 and 2.")
    DNA,
    @Label(
        value = "Other symbols",
        description = "By default +2 and −1, with gap costs of 2 and 1.")
    OTHER
  }

  enum Pairs {
    @Label(value = "The default for such sequences", description = "As listed above.")
    DEFAULT,
    @Label(value = "A BLOSUM or PAM matrix", description = "For proteins.")
    MATRIX,
    @Label(
        value = "Match and mismatch",
        description = "One score for equal symbols, one for others.")
    MATCH,
    @Label(value = "Your own matrix", description = "Pasted from a file or a spreadsheet.")
    OWN
  }

  static final class Chosen implements ParameterReference<Pairs> {}

  abstract static class Is implements EffectPredicateProvider {
    private final Pairs choice;

    Is(Pairs choice) {
      this.choice = choice;
    }

    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(Chosen.class).isOneOf(choice);
    }
  }

  static final class ByMatrix extends Is {
    ByMatrix() {
      super(Pairs.MATRIX);
    }
  }

  static final class ByMatch extends Is {
    ByMatch() {
      super(Pairs.MATCH);
    }
  }

  static final class ByOwn extends Is {
    ByOwn() {
      super(Pairs.OWN);
    }
  }

  static final class OwnGaps implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(OwnGaps.class).isTrue();
    }
  }

  static final class Matrices implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return SubstitutionMatrix.names().stream().map(name -> new StringChoice(name, name)).toList();
    }
  }

  @Widget(
      title = "The sequences are",
      description = "Decides the default scores. The column <i>Scoring</i> says which were used.")
  @Layout(Scores.class)
  Kind molecule = Kind.AUTO;

  @Widget(title = "Score pairs by", description = "What two symbols that face each other score.")
  @ValueReference(Chosen.class)
  @Layout(Scores.class)
  Pairs pairs = Pairs.DEFAULT;

  @Widget(
      title = "Matrix",
      description =
          "For distant proteins take a low BLOSUM or a high PAM, and for close ones the reverse.")
  @ChoicesProvider(Matrices.class)
  @Effect(predicate = ByMatrix.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  String matrix = "BLOSUM62";

  @Widget(title = "Score of a match", description = "For two equal symbols; above 0.")
  @Effect(predicate = ByMatch.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  int match = 2;

  @Widget(
      title = "Score of a mismatch",
      description =
          "For two unequal symbols; usually negative. A nucleotide code such as R or N gets the mean of its bases.")
  @Effect(predicate = ByMatch.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  int mismatch = -3;

  @Widget(
      title = "Paste the matrix",
      description =
          "A line of symbols, and then a line for each symbol with its scores in whole numbers, as NCBI's and EMBOSS's matrix files have it.")
  @TextAreaWidget(rows = 6)
  @Effect(predicate = ByOwn.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  String ownMatrix = "";

  @Widget(
      title = "Set the gap costs",
      description = "Otherwise they are the defaults for such sequences.")
  @ValueReference(OwnGaps.class)
  @Layout(Scores.class)
  boolean ownGaps;

  @Widget(
      title = "Cost of opening a gap",
      description =
          "Subtracted for a gap's first symbol, so 0 or more. BLAST's 11 and 1 are 12 and 1 here, since BLAST charges the first symbol twice.")
  @Effect(predicate = OwnGaps.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  int gapOpen = 11;

  @Widget(
      title = "Cost of extending a gap",
      description = "Subtracted for each further symbol, so 0 or more.")
  @Effect(predicate = OwnGaps.class, type = Effect.EffectType.SHOW)
  @Layout(Scores.class)
  int gapExtend = 1;

  public ScoringSettings settings() {
    return new ScoringSettings(
        Molecule.valueOf(molecule.name()),
        pairs == Pairs.MATRIX ? TextField.text(matrix) : null,
        pairs == Pairs.OWN ? TextField.text(ownMatrix) : null,
        pairs == Pairs.MATCH ? match : null,
        pairs == Pairs.MATCH ? mismatch : null,
        ownGaps ? gapOpen : null,
        ownGaps ? gapExtend : null);
  }
}
