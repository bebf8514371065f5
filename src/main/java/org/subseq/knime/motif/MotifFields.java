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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.InputPort;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifSettings;

/** The Motifs section, which the nodes for pairs and for families share. */
@LoadDefaultsForAbsentFields
public final class MotifFields implements NodeParameters {
  /** The optional input that these fields read. That of {@link BoundFields} follows it. */
  public static final InputPort PORT =
      InputPort.optional(
          MotifSettings.TABLE,
          "Motifs",
          "More motifs for all rows, one in each row of a column called <i>motif</i>. A column called <i>kind</i> may say <tt>include</tt>, <tt>exclude</tt>, <tt>include-subsequence</tt> or <tt>exclude-subsequence</tt> for each.");

  @Section(title = "Motifs")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  public interface Motifs {
    interface Included {}

    @After(Included.class)
    interface Unbroken {}

    @After(Unbroken.class)
    interface Rest {}
  }

  enum Kind {
    @Label("Included")
    INCLUDE,
    @Label("Excluded")
    EXCLUDE,
    @Label("Included, with gaps allowed")
    INCLUDE_SUBSEQUENCE,
    @Label("Excluded, even with gaps")
    EXCLUDE_SUBSEQUENCE
  }

  static final class FromColumnOrTable
      implements ParameterReference<String>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields
          .getString(FromColumnOrTable.class)
          .isEqualTo(ColumnChoices.NONE)
          .negate()
          .or(new ColumnChoices.HasMotifsBeforeBounds().init(fields));
    }
  }

  @Widget(
      title = "Motifs to include (such as HRD, C-x(2,4)-C)",
      description =
          "The solution must contain each of these in one piece. Separate motifs with commas or line breaks; for gene names, write one motif on each line. A PROSITE pattern can be pasted as it is: <tt>x</tt> is any residue, <tt>[ST]</tt> is S or T, <tt>{P}</tt> is anything but P, <tt>x(2,4)</tt> is a gap of two to four, and <tt>&lt;</tt> and <tt>&gt;</tt> are the ends of the solution.")
  @TextAreaWidget(rows = 2)
  @Layout(Motifs.Included.class)
  String include = "";

  @Widget(
      title = "They must occur in this order",
      description =
          "The included motifs follow each other as listed, without overlap. Otherwise they may come in any order, and overlap.")
  @Layout(Motifs.Rest.class)
  boolean ordered;

  @Widget(
      title = "Motifs to exclude",
      description = "The solution must not contain any of these in one piece.")
  @TextAreaWidget(rows = 2)
  @Layout(Motifs.Rest.class)
  String exclude = "";

  @Widget(
      title = "Restriction sites to include",
      description =
          "The solution must contain each of these enzymes' sites, on either strand. Type part of a name or site, and choose it.")
  @ChoicesProvider(EnzymeChoices.class)
  @Layout(Motifs.Rest.class)
  String[] includeSites = {};

  @Widget(
      title = "Restriction sites to exclude",
      description = "The solution must not contain any of these enzymes' sites, on either strand.")
  @ChoicesProvider(EnzymeChoices.class)
  @Layout(Motifs.Rest.class)
  String[] excludeSites = {};

  @Widget(
      title = "Motifs to include, with gaps allowed",
      description =
          "The solution must contain the symbols of each of these in order, with anything between them.")
  @TextAreaWidget(rows = 1)
  @Layout(Motifs.Rest.class)
  String includeSubsequence = "";

  @Widget(
      title = "Motifs to exclude, even with gaps",
      description =
          "The solution must not contain the symbols of any of these in order, however far apart.")
  @TextAreaWidget(rows = 1)
  @Layout(Motifs.Rest.class)
  String excludeSubsequence = "";

  @Widget(
      title = "Motifs use IUPAC nucleotide codes",
      description =
          "Reads R as A or G, N as any base, and so on, as in degenerate primers. Leave it off for proteins.")
  @Layout(Motifs.Rest.class)
  boolean iupac;

  @Widget(
      title = "Column with each row's own motifs",
      description =
          "A cell may hold several, as in <tt>HRD, DFG, exclude: PP</tt>. They are added to the motifs above.")
  @ChoicesProvider(ColumnChoices.Constraints.class)
  @ValueReference(FromColumnOrTable.class)
  @Layout(Motifs.Rest.class)
  String column = ColumnChoices.NONE;

  @Widget(
      title = "Motif column of the motif table",
      description = "By default the column called motif, or else the table's only column of text.")
  @ChoicesProvider(ColumnChoices.MotifsBeforeBounds.class)
  @Effect(predicate = ColumnChoices.HasMotifsBeforeBounds.class, type = Effect.EffectType.SHOW)
  @Layout(Motifs.Rest.class)
  String tableColumn = ColumnChoices.NONE;

  @Widget(
      title = "Include/exclude column of the motif table",
      description =
          "The column that says what to do with each motif. By default the column called kind, if there is one.")
  @ChoicesProvider(ColumnChoices.MotifsBeforeBounds.class)
  @Effect(predicate = ColumnChoices.HasMotifsBeforeBounds.class, type = Effect.EffectType.SHOW)
  @Layout(Motifs.Rest.class)
  String tableKindColumn = ColumnChoices.NONE;

  @Widget(
      title = "Unless marked, motifs from a column or table are",
      description = "What to do with a motif whose cell or row does not say.")
  @Effect(predicate = FromColumnOrTable.class, type = Effect.EffectType.SHOW)
  @Layout(Motifs.Rest.class)
  Kind defaultKind = Kind.INCLUDE;

  public MotifSettings settings() {
    return new MotifSettings(
        TextField.entries(include),
        TextField.entries(exclude),
        TextField.entries(includeSubsequence),
        TextField.entries(excludeSubsequence),
        ordered,
        iupac,
        ColumnChoices.chosen(column),
        MotifKind.valueOf(defaultKind.name()),
        ColumnChoices.chosen(tableColumn),
        ColumnChoices.chosen(tableKindColumn),
        EnzymeChoices.chosen(includeSites),
        EnzymeChoices.chosen(excludeSites));
  }
}
