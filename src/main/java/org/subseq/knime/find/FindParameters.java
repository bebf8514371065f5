package org.subseq.knime.find;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.Sections;
import org.subseq.knime.SingleParameters;
import org.subseq.knime.TextField;
import org.subseq.knime.motif.EnzymeChoices;
import org.subseq.operation.Operation;
import org.subseq.operation.find.FindOperation;
import org.subseq.operation.motif.MotifSettings;

/** The settings of the Motif Finder. */
@LoadDefaultsForAbsentFields
final class FindParameters extends SingleParameters {
  @Section(title = "Motifs")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  interface Motifs {}

  @Widget(
      title = "Motifs to find (such as HRD, C-x(2,4)-C)",
      description =
          "Separate motifs with commas or line breaks; for gene names, write one motif on each line. A PROSITE pattern can be pasted as it is: <tt>x</tt> is any residue, <tt>[ST]</tt> is S or T, <tt>{P}</tt> is anything but P, <tt>x(2,4)</tt> is a gap of two to four, and <tt>&lt;</tt> and <tt>&gt;</tt> are the ends of the sequence.")
  @TextAreaWidget(rows = 3)
  @Layout(Motifs.class)
  String include = "";

  @Widget(
      title = "Restriction sites to find",
      description =
          "Type part of an enzyme's name or site, and choose it. A site is found on either strand.")
  @ChoicesProvider(EnzymeChoices.class)
  @Layout(Motifs.class)
  String[] includeSites = {};

  @Widget(
      title = "Motifs use IUPAC nucleotide codes",
      description =
          "Reads R as A or G, N as any base, and so on, as in degenerate primers. Leave it off for proteins.")
  @Layout(Motifs.class)
  boolean iupac;

  @Widget(
      title = "Mismatches allowed",
      description =
          "How many letters of a hit may differ from its motif. No letter is inserted or left out.")
  @Layout(Motifs.class)
  int mismatches;

  @Widget(
      title = "Search both strands of DNA",
      description =
          "Also searches the reverse complement of DNA and RNA, and gene orders backwards. Proteins are searched only as given. Positions always count along the sequence as given.")
  @Layout(Motifs.class)
  boolean bothStrands = true;

  @Widget(
      title = "Give the stretch between two motifs (an amplicon)",
      description =
          "Needs exactly two motifs. Each hit of the first is joined to the nearest hit of the second after it, and the result holds both. The second may be a reverse primer, written as you would order it.")
  @Layout(Motifs.class)
  boolean between;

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

  @Override
  protected Operation operation() {
    MotifSettings motifs =
        MotifSettings.including(
                TextField.entries(include),
                iupac,
                ColumnChoices.chosen(motifsColumn),
                ColumnChoices.chosen(tableColumn))
            .withSites(EnzymeChoices.chosen(includeSites), List.of());
    return new FindOperation(sequences(), motifs, mismatches, bothStrands, between);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return output == 1;
  }
}
