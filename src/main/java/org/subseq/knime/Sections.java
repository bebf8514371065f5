package org.subseq.knime;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Section;

/**
 * The parts that all dialogs share. A problem's own section stands between {@link Sequences} and
 * {@link Output}, and its method goes in {@link Computation.Method}.
 */
public interface Sections {
  /** Where the sequences are, and how they are written. */
  @Section(title = "Sequences")
  interface Sequences {
    /** The choice of columns. */
    interface Columns {}

    /** The choice of groups, for a family. */
    @After(Columns.class)
    interface Groups {}

    /** The notation. */
    @After(Groups.class)
    interface Spelling {}

    /** The choice of strands, for a pair. */
    @After(Spelling.class)
    interface Strands {}
  }

  /** Which columns the result has. */
  @Section(title = "Output")
  @After(Sequences.class)
  interface Output {}

  /** Which pairs are listed, and what is added to each. */
  @Section(title = "Pairs")
  @After(Output.class)
  @Before(Reading.class)
  interface Pairs {}

  /** How a text becomes symbols. */
  @Section(title = "Reading the sequences")
  @Advanced
  @After(Output.class)
  interface Reading {}

  /** How the problem is solved. */
  @Section(title = "Computation")
  @Advanced
  @After(Reading.class)
  interface Computation {
    /** The choice of algorithm. */
    interface Method {}

    /** Time and threads. */
    @After(Method.class)
    interface Limits {}
  }
}
