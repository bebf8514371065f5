package org.subseq.knime.align;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.RadioButtonsWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.PairParameters;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.knime.motif.EnzymeChoices;
import org.subseq.operation.Operation;
import org.subseq.operation.align.AlignOperation;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.sequences.Selection;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;

/** The settings of Motif-Anchored Alignment. */
@LoadDefaultsForAbsentFields
final class AlignParameters extends PairParameters {
  @Section(title = "Alignment")
  @After(Sections.Sequences.class)
  @Before(Motifs.class)
  interface Alignment {}

  @Section(title = "Motifs")
  @Before(ScoringFields.Scores.class)
  interface Motifs {}

  enum Mode {
    @Label(
        value = "Both sequences from end to end (global)",
        description = "For sequences of about one length.")
    GLOBAL,
    @Label(
        value = "Their overlap (ends free)",
        description = "Gaps at the ends of either sequence cost nothing.")
    ENDS_FREE,
    @Label(
        value = "The first within the second (fit)",
        description = "Places the whole first sequence, such as a domain or a read, in the second.")
    FIT,
    @Label(value = "Their most similar parts (local)", description = "The best pair of substrings.")
    LOCAL
  }

  enum Aim {
    @Label(value = "The highest score", description = "The classic alignment, and the faster one.")
    SCORE,
    @Label(
        value = "The most right pairs, with confidence",
        description =
            "Weighs all alignments, and adds each pair's probability. For distant proteins it agrees better with their structures. It is fitted for the default scores of proteins, so leave those as they are.")
    ACCURACY
  }

  @Widget(
      title = "Try both strands",
      description =
          "Also tries the reverse complement of the second sequence (for genes, the reversed order with flipped signs), and keeps the higher score. The column <i>Orientation</i> says which. Positions still refer to the sequence as given.")
  @Layout(Sections.Sequences.Strands.class)
  boolean bothStrands;

  @Widget(title = "Align", description = "Which parts of the sequences the alignment covers.")
  @RadioButtonsWidget
  @Layout(Alignment.class)
  Mode mode = Mode.GLOBAL;

  @Widget(title = "Aim at", description = "What the alignment is best at.")
  @RadioButtonsWidget
  @Layout(Alignment.class)
  Aim aim = Aim.SCORE;

  @Widget(
      title = "Motifs to include (such as HRD, DFG)",
      description =
          "Each must occur unbroken in both sequences, and the alignment puts the two occurrences opposite each other. Separate motifs with commas or line breaks; for gene names, write one on each line. Patterns such as <tt>GK[ST]</tt> or <tt>C-x(2,4)-C</tt> work too. Leave it empty for a plain alignment.")
  @TextAreaWidget(rows = 2)
  @Layout(Motifs.class)
  String include = "";

  @Widget(
      title = "Restriction sites to include",
      description =
          "Type part of an enzyme's name or site, and choose it. Its site counts as a motif, on either strand.")
  @ChoicesProvider(EnzymeChoices.class)
  @Layout(Motifs.class)
  String[] includeSites = {};

  @Widget(
      title = "They must occur in this order",
      description = "Otherwise they may come in any order. They never overlap.")
  @Layout(Motifs.class)
  boolean ordered;

  @Widget(
      title = "Motifs use IUPAC nucleotide codes",
      description =
          "Reads R as A or G, N as any base, and so on, as in degenerate primers. Leave it off for proteins.")
  @Layout(Motifs.class)
  boolean iupac;

  @Widget(
      title = "Column with each row's own motifs",
      description =
          "A cell may hold several, as in <tt>HRD, DFG</tt>. They are added to the motifs above.")
  @ChoicesProvider(ColumnChoices.Constraints.class)
  @Layout(Motifs.class)
  String motifsColumn = ColumnChoices.NONE;

  @Widget(
      title = "Motif column of the motif table",
      description = "By default the column called motif, or else the table's only column of text.")
  @ChoicesProvider(ColumnChoices.ConstraintTable.class)
  @Effect(predicate = ColumnChoices.HasConstraintTable.class, type = Effect.EffectType.SHOW)
  @Layout(Motifs.class)
  String tableColumn = ColumnChoices.NONE;

  ScoringFields scoring = new ScoringFields();

  @Widget(
      title = "Only the score",
      description = "Leaves out the alignment, its identity and its positions, which is faster.")
  @Layout(Sections.Output.class)
  boolean scoreOnly;

  @Widget(
      title = "Add a picture of each alignment",
      description =
          "Adds an image column with the alignment in blocks, its motifs and its confidence. Drawing takes far longer than aligning, so filter the rows first.")
  @Layout(Sections.Output.class)
  boolean picture;

  @Override
  protected Operation operation() {
    MotifSettings motifs =
        new MotifSettings(
            TextField.entries(include),
            List.of(),
            List.of(),
            List.of(),
            ordered,
            iupac,
            ColumnChoices.chosen(motifsColumn),
            MotifKind.INCLUDE,
            ColumnChoices.chosen(tableColumn),
            null);
    return new AlignOperation(
        sequences(),
        motifs.withSites(EnzymeChoices.chosen(includeSites), List.of()),
        scoring.settings(),
        AlignmentMode.valueOf(mode.name()),
        AlignmentAim.valueOf(aim.name()),
        bothStrands,
        scoreOnly,
        picture);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return output == 0 && selection() instanceof Selection.TwoColumns;
  }
}
