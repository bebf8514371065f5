package org.subseq.knime.read;

import java.util.List;
import java.util.stream.Stream;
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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.knime.SequenceFileParameters;
import org.subseq.knime.TextField;
import org.subseq.operation.Operation;
import org.subseq.operation.read.ReadOperation;
import org.subseq.operation.read.ReadSettings;

/** The settings of the Sequence Reader. */
@LoadDefaultsForAbsentFields
final class ReadParameters extends SequenceFileParameters {
  @Section(title = "What to read")
  @After(SequenceFileParameters.Files.class)
  interface What {}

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

  @Override
  protected Operation operation() {
    // The comma in "ribulose-1,5-bisphosphate" ends no name.
    List<String> names =
        Stream.of(TextField.text(features).split(";|(?<!\\d),|,(?!\\d)"))
            .filter(name -> !genes && !name.isBlank())
            .toList();
    return new ReadOperation(
        fileNames(), new ReadSettings(genes, genesAsText, names, translate && !genes, isFolder()));
  }

  @Override
  protected void startWith(String url) {
    super.startWith(url);
    genes = url.matches("(?i).*\\.(gff3?|gtf|grimm|unimog)(\\.gz)?");
  }
}
