package org.subseq.knime.bounded;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.subseq.knime.Sections;
import org.subseq.knime.TextField;
import org.subseq.knime.subsequence.CircularPairParameters;
import org.subseq.solver.bounded.RepetitionBoundedLcs;

/** What the two nodes that limit repetition share. */
public abstract class RepetitionParameters extends CircularPairParameters {
  @Section(title = "Repetition")
  @After(Sections.Sequences.class)
  @Before(Sections.Output.class)
  interface Repetition {
    interface Limits {}

    @After(Limits.class)
    interface Required {}
  }

  enum Method {
    @Label(
        value = "Automatic",
        description = "Picks the cheapest for each independent part of a pair.")
    AUTO,
    @Label(
        value = "Enumerate",
        description = "Tries each choice of copies to keep (Asahiro et al.); for few duplicates.")
    ENUMERATE,
    @Label(
        value = "Table",
        description = "Counts the copies used (Asahiro et al.); for few limited symbols.")
    TABLE,
    @Label(
        value = "Algebraic",
        description =
            "For short solutions, with a tiny chance of error that the note states (Blin et al.).")
    ALGEBRAIC,
    @Label(value = "Search", description = "For everything large, such as whole genomes.")
    SEARCH
  }

  @Widget(
      title = "Genes or letters that must be in the solution",
      description =
          "Separate several with commas, spaces or line breaks. Requiring every gene gives the exemplar problem. There may then be no solution.")
  @TextAreaWidget(rows = 2)
  @Layout(Repetition.Required.class)
  String require = "";

  @Widget(title = "Method", description = "All methods that finish find the same length.")
  @Layout(Sections.Computation.Method.class)
  Method method = Method.AUTO;

  protected RepetitionParameters() {}

  protected final List<String> required() {
    return TextField.entries(require);
  }

  protected final RepetitionBoundedLcs.Method method() {
    return RepetitionBoundedLcs.Method.valueOf(method.name());
  }
}
