package org.subseq.knime.geneorder;

import org.knime.node.parameters.Advanced;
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
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.subseq.knime.PairParameters;
import org.subseq.knime.Sections;
import org.subseq.operation.Operation;
import org.subseq.operation.geneorder.GeneOrderOperation;
import org.subseq.operation.sequences.Selection;
import org.subseq.solver.geneorder.GeneOrders;

/** The settings of Gene Order Comparison. */
@LoadDefaultsForAbsentFields
final class GeneOrderParameters extends PairParameters {
  @Section(title = "Genomes")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  interface Genomes {}

  enum Topology {
    @Label(
        value = "As in the table",
        description =
            "As the column <i>topology</i> says, which the Sequence Reader can add, or as the marks <tt>$</tt> (linear) and <tt>)</tt> (circular) among the genes do. Otherwise linear, with a warning.")
    AUTO,
    @Label(value = "Circular", description = "Mitochondria, plastids, plasmids and most bacteria.")
    CIRCULAR,
    @Label(value = "Linear", description = "Nuclear chromosomes, and parts of a genome.")
    LINEAR
  }

  enum Method {
    @Label(value = "Automatic", description = "Enumerates where the choices are few.")
    AUTO,
    @Label(value = "Enumerate", description = "Tries every choice of copies; for few duplicates.")
    ENUMERATE,
    @Label(value = "Search", description = "For plastomes and whole genomes.")
    SEARCH
  }

  static final class OwnGap implements ParameterReference<Boolean>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getBoolean(OwnGap.class).isTrue();
    }
  }

  @Widget(
      title = "The chromosomes are",
      description = "Where a circle was cut, and which strand was written, changes no figure.")
  @ValueSwitchWidget
  @Layout(Genomes.class)
  Topology topology = Topology.AUTO;

  @Widget(
      title = "Choose how strict blocks are",
      description =
          "By default a block has no gaps; from 300 shared genes on, it may pass over 3 genes that lie elsewhere in the other genome.")
  @ValueReference(OwnGap.class)
  @Advanced
  @Layout(Genomes.class)
  boolean ownGap;

  @Widget(
      title = "Genes that a block may pass over",
      description =
          "From 0 to 100. A block must also have more genes than this. It changes neither the breakpoints nor the rearrangements.")
  @Effect(predicate = OwnGap.class, type = Effect.EffectType.SHOW)
  @Advanced
  @Layout(Genomes.class)
  int maxGap = 3;

  @Widget(
      title = "Leave out the lists of genes",
      description = "Gives only the figures, which makes a smaller table.")
  @ValueReference(OnlyGenes.class)
  @Layout(Sections.Output.class)
  boolean lengthOnly;

  @Widget(
      title = "Add a picture of each pair",
      description =
          "Adds the image column <i>Picture</i>: the two genomes with ribbons between their blocks, and a dot plot. Drawing takes time, so filter a large table first.")
  @Layout(Sections.Output.class)
  boolean picture;

  @Widget(
      title = "Method for genes with several copies",
      description = "Both keep copies that share the greatest number of adjacencies.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  GeneOrderParameters() {
    startWithGenes();
  }

  @Override
  protected Operation operation() {
    return new GeneOrderOperation(
        sequences(),
        GeneOrderOperation.Shapes.valueOf(topology.name()),
        ownGap ? maxGap : null,
        GeneOrders.Method.valueOf(method.name()),
        lengthOnly,
        picture);
  }

  @Override
  protected boolean keepsRowIds(int output) {
    return output == 0 && selection() instanceof Selection.TwoColumns;
  }
}
