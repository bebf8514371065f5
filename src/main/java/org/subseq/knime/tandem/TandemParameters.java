package org.subseq.knime.tandem;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.knime.Sections;
import org.subseq.knime.SingleParameters;
import org.subseq.knime.TextField;
import org.subseq.operation.Operation;
import org.subseq.operation.sequences.Molecule;
import org.subseq.operation.tandem.Mask;
import org.subseq.operation.tandem.TandemOperation;
import org.subseq.solver.tandem.TandemRepeats;

/** The settings of Tandem Repeat Finder. */
@LoadDefaultsForAbsentFields
final class TandemParameters extends SingleParameters {
  private static final int SEQUENCES_PORT = 2;

  @Section(title = "Repeats")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  interface RepeatsSection {}

  enum MoleculeChoice {
    @Label(
        value = "Automatic",
        description = "Told from each sequence's letters, as the alignment nodes do.")
    AUTO,
    @Label(value = "DNA or RNA", description = "N and the other ambiguity codes match nothing.")
    DNA,
    @Label(value = "Protein", description = "X matches nothing; N is asparagine.")
    PROTEIN
  }

  enum MaskChoice {
    @Label(value = "No", description = "No such column.")
    NONE,
    @Label(value = "Lower case", description = "Soft masking, which keeps the letters.")
    SOFT,
    @Label(value = "N or X", description = "Hard masking: N in DNA and RNA, X in proteins.")
    HARD
  }

  @Widget(
      title = "Count only this unit (optional)",
      description =
          "For example <tt>CAG</tt>, or <tt>GCN</tt> with ambiguity codes. Its copies are counted in this rotation, on either strand. Leave it empty to find repeats of any unit.")
  @TextInputWidget(placeholder = "Any unit; or for example CAG")
  @Layout(RepeatsSection.class)
  String unit = "";

  @Widget(
      title = "Longest unit",
      description =
          "In letters, up to 20,000. Choose 6 for microsatellites only. It does not apply to a unit that you name.")
  @Layout(RepeatsSection.class)
  int maxPeriod = TandemRepeats.DEFAULT_MAX_PERIOD;

  @Widget(
      title = "Largest E-value",
      description =
          "A locus's E-value is the number of loci as good as it that a shuffled copy of its sequence would hold. At 0.01, about one sequence in a hundred gets a locus by chance. Raise it to find shorter and more decayed repeats.")
  @Layout(RepeatsSection.class)
  double maxEvalue = TandemRepeats.DEFAULT_MAX_EVALUE;

  @Widget(title = "The letters are", description = "Decides which letters are unknown.")
  @ValueSwitchWidget
  @Layout(Sections.Reading.class)
  MoleculeChoice molecule = MoleculeChoice.AUTO;

  @Widget(
      title = "Add the sequence with its repeats masked",
      description = "Adds the column <i>Masked</i> to the third table.")
  @ValueSwitchWidget
  @Layout(Sections.Output.class)
  MaskChoice mask = MaskChoice.NONE;

  @Widget(
      title = "Add pictures",
      description =
          "Adds the image column <i>Picture</i>: each locus with its copies in the first table, and a map of each sequence in the third. Drawing takes time, so leave it off for a genome.")
  @Layout(Sections.Output.class)
  boolean picture;

  TandemParameters() {
    startWithTimeLimit(TandemOperation.DEFAULT_TASK_SECONDS);
  }

  @Override
  protected Operation operation() {
    return new TandemOperation(
        sequences(),
        Molecule.valueOf(molecule.name()),
        maxPeriod,
        maxEvalue,
        TextField.text(unit).isBlank() ? null : unit,
        Mask.valueOf(mask.name()),
        picture);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return output == SEQUENCES_PORT;
  }
}
