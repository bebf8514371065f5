package org.subseq.knime.msa;

import java.util.List;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.GroupParameters;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.operation.Operation;
import org.subseq.operation.motif.MotifSettings;
import org.subseq.operation.msa.AlignFamilyOperation;
import org.subseq.operation.msa.WindowSettings;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.msa.FamilyAligner;

/** The settings of Family Alignment. */
@LoadDefaultsForAbsentFields
final class AlignFamilyParameters extends GroupParameters {
  @Section(title = "Motifs as anchors")
  @After(Sections.Sequences.class)
  @Before(Windows.class)
  interface Motifs {}

  @Section(title = "Conserved windows")
  @Before(Sections.Output.class)
  interface Windows {}

  enum Kind {
    @Label(
        value = "Told by their letters",
        description = "For each family, by most of its members.")
    AUTO,
    @Label(value = "Proteins", description = "With a model that is fitted to aligned structures.")
    PROTEIN,
    @Label(value = "DNA or RNA", description = "U counts as T, and IUPAC codes are understood.")
    DNA,
    @Label(value = "Other letters", description = "Only equal letters count as alike.")
    OTHER
  }

  enum Method {
    @Label(value = "Automatic", description = "The most accurate that the family's size allows.")
    AUTO,
    @Label(
        value = "Consistency",
        description = "Weighs all pairs of members. It is slow for more than a hundred.")
    CONSISTENCY,
    @Label(
        value = "Clustered",
        description = "Aligns close members quickly, and their clusters by consistency.")
    CLUSTERED,
    @Label(
        value = "Progressive",
        description = "Joins the members along a tree. It is the fastest.")
    PROGRESSIVE
  }

  @Widget(
      title = "Turn members that were given reversed",
      description =
          "For DNA and RNA. A member whose reverse complement fits the others better is aligned as that, and the column <i>Orientation</i> says so.")
  @Layout(Sections.Sequences.Strands.class)
  boolean bothStrands;

  @Widget(
      title = "Motifs to put in common columns (such as HRD, DFG)",
      description =
          "Separate motifs with commas or line breaks. Patterns such as <tt>GK[ST]</tt> or <tt>C-x(2,4)-C</tt> work too. A member that lacks one is still aligned, and its <i>Note</i> says so. Leave it empty for a plain alignment.")
  @TextAreaWidget(rows = 2)
  @Layout(Motifs.class)
  String include = "";

  @Widget(
      title = "They occur in this order",
      description =
          "Otherwise they get the order in which most members have them. They never overlap.")
  @Layout(Motifs.class)
  boolean ordered;

  @Widget(
      title = "Motifs use IUPAC nucleotide codes",
      description =
          "Reads R as A or G, N as any base, and so on, as in degenerate primers. Leave it off for proteins.")
  @Layout(Motifs.class)
  boolean iupac;

  @Widget(
      title = "Restriction sites as anchors",
      description =
          "Enzymes' names, such as <tt>EcoRI, BsaI</tt>. Their sites count as motifs, on either strand.")
  @Advanced
  @Layout(Motifs.class)
  String sites = "";

  @Widget(
      title = "Column with each family's own motifs",
      description =
          "The motifs in any of a family's rows, as in <tt>HRD, DFG</tt>, are added to those above.")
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

  @Widget(
      title = "Share of the members that have a window (0 to 1)",
      description =
          "So many members must spell a window's consensus, without a gap or an insertion.")
  @Layout(Windows.class)
  double windowShare = WindowSettings.DEFAULT.share();

  @Widget(
      title = "Shortest window (0 for a primer's length)",
      description = "With 0 it is 18 bases, or 6 amino acids.")
  @Layout(Windows.class)
  int windowLength;

  @Widget(
      title = "Highest degeneracy",
      description =
          "For how many different words a window's consensus may stand. With 1 it has only plain letters; an R or a Y doubles the number.")
  @Layout(Windows.class)
  int maxDegeneracy = WindowSettings.DEFAULT.degeneracy();

  @Widget(
      title = "Add pictures of each family",
      description =
          "Adds two image columns, with the alignment and its sequence logo in the row of each family's first member.")
  @Layout(Sections.Output.class)
  boolean picture;

  @Widget(
      title = "The sequences are",
      description = "A member of another kind is left out of its family's alignment.")
  @Layout(Sections.Reading.class)
  Kind molecule = Kind.AUTO;

  @Widget(title = "Method", description = "The column <i>Method</i> says which one ran.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  @Override
  protected boolean keepsMissingRows() {
    return true;
  }

  @Override
  protected Operation operation() {
    MotifSettings motifs =
        MotifSettings.including(
            TextField.entries(include),
            iupac,
            ColumnChoices.chosen(motifsColumn),
            ColumnChoices.chosen(tableColumn));
    return new AlignFamilyOperation(
        sequences(),
        motifs.inOrder(ordered).withSites(TextField.entries(sites), List.of()),
        Molecule.valueOf(molecule.name()),
        FamilyAligner.Method.valueOf(method.name()),
        bothStrands,
        new WindowSettings(windowShare, windowLength, maxDegeneracy),
        picture);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return output == 0;
  }
}
