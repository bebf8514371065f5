package org.subseq.knime.write;

import static org.subseq.knime.ColumnChoices.chosen;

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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.io.Header;
import org.subseq.io.OutputFormat;
import org.subseq.knime.ColumnChoices;
import org.subseq.knime.Internals;
import org.subseq.operation.Inputs;
import org.subseq.operation.Operation;
import org.subseq.operation.write.WriteColumns;
import org.subseq.operation.write.WriteOperation;

/** The settings of the Sequence Writer. */
@LoadDefaultsForAbsentFields
final class WriteParameters extends Internals.OutputFileParameters {
  enum Format {
    @Label(value = "FASTA", description = "Sequences of any length, with or without gaps.")
    FASTA,
    @Label(value = "Clustal", description = "An alignment in blocks, to read or for Jalview.")
    CLUSTAL,
    @Label(value = "Stockholm", description = "An alignment with descriptions, as for HMMER.")
    STOCKHOLM,
    @Label(value = "PHYLIP", description = "An alignment with names of at most 10 characters.")
    PHYLIP,
    @Label(
        value = "PHYLIP with long names",
        description = "Relaxed PHYLIP, as for RAxML, IQ-TREE and PhyML.")
    PHYLIP_RELAXED,
    @Label(value = "NEXUS", description = "An alignment, as for MrBayes and PAUP*.")
    NEXUS,
    @Label(value = "BED", description = "Loci with a label, a score and a strand.")
    BED,
    @Label(value = "GFF3", description = "Loci, with the table's other columns as attributes.")
    GFF3,
    @Label(value = "GRIMM", description = "Gene orders.")
    GRIMM
  }

  @Section(title = "Content")
  @After(OutputFile.class)
  interface Content {}

  static final class Chosen implements ParameterReference<Format> {}

  /** Holds while one of some formats is chosen. */
  abstract static class OneOf implements EffectPredicateProvider {
    private final Format[] formats;

    OneOf(Format... formats) {
      this.formats = formats;
    }

    @Override
    public final EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(Chosen.class).isOneOf(formats);
    }
  }

  static final class HoldsLoci extends OneOf {
    HoldsLoci() {
      super(Format.BED, Format.GFF3);
    }
  }

  static final class HoldsDescriptions extends OneOf {
    HoldsDescriptions() {
      super(Format.FASTA, Format.STOCKHOLM);
    }
  }

  static final class HoldsGroups extends OneOf {
    HoldsGroups() {
      super(Format.CLUSTAL, Format.STOCKHOLM, Format.PHYLIP, Format.PHYLIP_RELAXED);
    }
  }

  static final class IsGff3 extends OneOf {
    IsGff3() {
      super(Format.GFF3);
    }
  }

  static final class IsGrimm extends OneOf {
    IsGrimm() {
      super(Format.GRIMM);
    }
  }

  static final class Groups extends ColumnChoices.NoneOrColumn {
    Groups() {
      super(0);
    }

    @Override
    protected String none(Header header) {
      return "The whole table";
    }
  }

  @Widget(title = "Format", description = "What the file is written as.")
  @ValueReference(Chosen.class)
  @Layout(Content.class)
  Format format = Format.FASTA;

  @Widget(
      title = "Sequence column",
      description =
          "The sequences or gene orders. By default it is <i>Aligned</i> or <i>Masked</i> if the table has that result, both of <i>Alignment 1</i> and <i>Alignment 2</i> for aligned pairs, and otherwise the column whose name says so.")
  @ChoicesProvider(UsualColumn.Sequence.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.HIDE)
  @Layout(Content.class)
  String column = ColumnChoices.NONE;

  @Widget(title = "Name the records by", description = "The column with each record's name.")
  @ChoicesProvider(UsualColumn.Name.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.HIDE)
  @Layout(Content.class)
  String idColumn = ColumnChoices.NONE;

  @Widget(title = "Description", description = "The column with a text to follow each name.")
  @ChoicesProvider(UsualColumn.Description.class)
  @Effect(predicate = HoldsDescriptions.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String descriptionColumn = ColumnChoices.NONE;

  @Widget(
      title = "One alignment for each",
      description =
          "If the rows were aligned in groups, the column that names them. The file then holds one alignment after another.")
  @ChoicesProvider(Groups.class)
  @Effect(predicate = HoldsGroups.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String groupColumn = ColumnChoices.NONE;

  @Widget(
      title = "Sequence name",
      description = "The column that names the chromosome or sequence on which each locus lies.")
  @ChoicesProvider(UsualColumn.Chromosome.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String chromosomeColumn = ColumnChoices.NONE;

  @Widget(title = "Start", description = "Each locus's first position, counted from 1.")
  @ChoicesProvider(UsualColumn.Start.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String startColumn = ColumnChoices.NONE;

  @Widget(title = "End", description = "Its last position, which belongs to it.")
  @ChoicesProvider(UsualColumn.End.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String endColumn = ColumnChoices.NONE;

  @Widget(
      title = "Starts count from 0",
      description =
          "For a table that came from a BED file. Subseq's own results count from 1, and need no tick for either format.")
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  boolean zeroBased;

  @Widget(title = "Strand", description = "A column of forward and reverse, or of + and -.")
  @ChoicesProvider(UsualColumn.Strand.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String strandColumn = ColumnChoices.NONE;

  @Widget(title = "Label", description = "The text that a genome browser shows at each locus.")
  @ChoicesProvider(UsualColumn.Label.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String labelColumn = ColumnChoices.NONE;

  @Widget(title = "Score", description = "A column of numbers. BED rounds them, from 0 to 1000.")
  @ChoicesProvider(UsualColumn.Score.class)
  @Effect(predicate = HoldsLoci.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String scoreColumn = ColumnChoices.NONE;

  @Widget(
      title = "Feature type",
      description =
          "A term of the Sequence Ontology. By default it is <tt>tandem_repeat</tt> or <tt>sequence_motif</tt> for those nodes' results, and otherwise <tt>region</tt>.")
  @TextInputWidget(placeholder = "Automatic")
  @Effect(predicate = IsGff3.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  String featureType = "";

  @Widget(
      title = "The chromosomes are circular",
      description = "Each then ends in <tt>@</tt>, and not in <tt>$</tt>.")
  @Effect(predicate = IsGrimm.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  boolean circular;

  @Widget(
      title = "Number the genes",
      description =
          "Writes 1, 2, 3 in place of their names, as GRIMM itself and MGR need. The output table gives each gene's number.")
  @Effect(predicate = IsGrimm.class, type = Effect.EffectType.SHOW)
  @Layout(Content.class)
  boolean numberGenes;

  @Override
  protected Operation operation() {
    OutputFormat written = OutputFormat.valueOf(format.name());
    return new WriteOperation(
        fileName(),
        written,
        chosen(written.holds() == OutputFormat.Holds.LOCI ? chromosomeColumn : idColumn),
        new WriteOperation.Records(
            chosen(column), chosen(descriptionColumn), chosen(groupColumn), circular, numberGenes),
        new WriteOperation.Loci(
            chosen(startColumn),
            chosen(endColumn),
            chosen(strandColumn),
            chosen(labelColumn),
            chosen(scoreColumn),
            featureType,
            zeroBased));
  }

  @Override
  protected void guess(Inputs<Header> headers) {
    format = Format.valueOf(WriteColumns.suitableFormat(headers.main()).name());
  }
}
