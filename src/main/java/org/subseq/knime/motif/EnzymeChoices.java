package org.subseq.knime.motif;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.subseq.operation.motif.Enzymes;

/** The restriction enzymes, each shown with its site, so that typing either finds it. */
public final class EnzymeChoices implements StringChoicesProvider {
  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    return Enzymes.ALL.stream()
        .map(enzyme -> new StringChoice(enzyme.name(), enzyme.name() + " (" + enzyme.site() + ")"))
        .toList();
  }

  /** Reads a field, which KNIME may hand over as null. */
  public static List<String> chosen(String @Nullable [] field) {
    return field == null ? List.of() : List.of(field);
  }
}
