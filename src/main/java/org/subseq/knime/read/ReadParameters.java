package org.subseq.knime.read;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.Advanced;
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
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.knime.GeneNameTexts;
import org.subseq.knime.SequenceFileParameters;
import org.subseq.knime.TextField;
import org.subseq.operation.Operation;
import org.subseq.operation.geneorder.Synonyms;
import org.subseq.operation.read.GenomeSettings;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;

/** The settings of the Sequence Reader. */
@LoadDefaultsForAbsentFields
final class ReadParameters extends SequenceFileParameters {
  @Section(title = "What to read")
  @After(SequenceFileParameters.Files.class)
  interface What {}

  @Section(title = "Gene names and genomes")
  @After(What.class)
  interface Genomes {}

  static final class Genes implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(Genes.class).isTrue();
    }
  }

  @Widget(
      title = "Read gene orders instead of bases or residues",
      description =
          "Gives each record as a list of gene names with their strands, such as <tt>lacI lacZ -cynX</tt>. For GenBank, EMBL, GFF3, GTF, BED and GRIMM/UniMoG files.")
  @ValueReference(Genes.class)
  @Layout(What.class)
  boolean genes;

  @Widget(
      title = "Give the genes as text, not as lists",
      description =
          "Names with spaces between them, which CSV Writer and Excel Writer accept. To compare such text, choose the notation for names in the next node.")
  @Effect(predicate = Genes.class, type = Effect.EffectType.SHOW)
  @Layout(What.class)
  boolean genesAsText;

  @Widget(
      title = "Only these genes or features (optional)",
      description =
          "Gives a row for each gene of one of these names, or each feature of a kind such as <tt>CDS</tt> or <tt>rRNA</tt>, with its bases joined and on its own strand. Put commas between the names. For GenBank and EMBL files, and GFF3 with its bases.")
  @TextInputWidget(placeholder = "For example cox1, cob")
  @Effect(predicate = Genes.class, type = Effect.EffectType.HIDE)
  @Layout(What.class)
  String features = "";

  @Widget(
      title = "Translate them to proteins",
      description =
          "Uses each record's genetic code. The column <i>note</i> says why if a protein is not the record's own translation.")
  @Effect(predicate = Genes.class, type = Effect.EffectType.HIDE)
  @Layout(What.class)
  boolean translate;

  @Widget(
      title = GeneNameTexts.STANDARD,
      description =
          GeneNameTexts.STANDARD_HELP
              + " Products, notes and the tRNAs' own bases help to decide. Gene orders then also get the column <i>topology</i>, so choose this before Gene Order Comparison.")
  @Layout(Genomes.class)
  boolean standardNames;

  @Widget(
      title = "Add the column topology even without standard names",
      description =
          "Tells Gene Order Comparison where each genome's chromosomes end, and which are circles.")
  @Effect(predicate = Genes.class, type = Effect.EffectType.SHOW)
  @Layout(Genomes.class)
  boolean topology;

  @Widget(
      title = "Each file is one genome",
      description =
          "Its records are its chromosomes. The row has the file's name, and the column <i>topology</i>.")
  @Effect(predicate = Genes.class, type = Effect.EffectType.SHOW)
  @Layout(Genomes.class)
  boolean oneGenome;

  @Widget(
      title = "List the changed names instead of the gene orders",
      description =
          "Gives a row for each name that was changed or not recognised, with the reason.")
  @Effect(predicate = Genes.class, type = Effect.EffectType.SHOW)
  @Layout(Genomes.class)
  boolean listNames;

  @Widget(title = GeneNameTexts.SYNONYMS, description = GeneNameTexts.SYNONYMS_HELP)
  @TextAreaWidget(rows = 2)
  @Advanced
  @Layout(Genomes.class)
  String synonyms = "";

  @Override
  protected Operation operation() {
    // The comma in "ribulose-1,5-bisphosphate" ends no name.
    List<String> names =
        Stream.of(TextField.text(features).split(";|(?<!\\d),|,(?!\\d)"))
            .filter(name -> !genes && !name.isBlank())
            .toList();
    GenomeSettings genomes =
        new GenomeSettings(
            Synonyms.typed(standardNames, TextField.text(synonyms)),
            topology,
            oneGenome,
            genes && listNames);
    return new ReadOperation(
        fileNames(),
        new ReadSettings(genes, genesAsText, names, translate && !genes, isFolder(), genomes));
  }

  @Override
  protected void startWith(String url) {
    super.startWith(url);
    genes = url.matches("(?i).*\\.(gff3?|gtf|grimm|unimog)(\\.gz)?");
  }
}
