package org.subseq.knime.repeats;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.subseq.knime.Sections;
import org.subseq.operation.sequences.Shuffles;

/** The comparison with shuffled copies, which the three nodes about repeats share. */
@LoadDefaultsForAbsentFields
public final class ShuffleFields implements NodeParameters {
  /** The section of each of these nodes. */
  @Section(title = "Repeats")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  public interface RepeatsSection {
    /** The node's own settings. */
    interface Problem {}

    /** The fields of this class. */
    @After(Problem.class)
    interface Chance {}
  }

  @Widget(
      title = "Shuffled copies to compare with (0 for none)",
      description =
          "Solves this many shuffled copies of each sequence too, and adds <i>Shuffled mean length</i> and an empirical <i>P-value</i>. With 99 copies the smallest p-value is 0.01. They count towards the row's time limit.")
  @Layout(RepeatsSection.Chance.class)
  int count;

  @Widget(title = "Random seed for shuffling", description = "The same seed gives the same copies.")
  @Advanced
  @Layout(RepeatsSection.Chance.class)
  long seed = Shuffles.DEFAULT_SEED;

  public Shuffles shuffles() {
    return new Shuffles(count, seed);
  }
}
