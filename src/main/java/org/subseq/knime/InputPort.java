package org.subseq.knime;

import java.util.Locale;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.node.impl.description.PortDescription;
import org.subseq.io.Header;
import org.subseq.operation.Input;
import org.subseq.operation.sequences.Selection;

/**
 * A table input, and its role in the operation.
 *
 * @param source what messages call the table
 */
public record InputPort(Input role, Port port, String source, boolean optional) {
  /** The main table of a node about sequences. */
  public static final InputPort SEQUENCES =
      main("Sequences", "A table with the sequences in a column of strings, or of string lists.");

  /** The second table of a node about pairs. */
  public static final InputPort SECOND_TABLE =
      new InputPort(
          Input.SECOND,
          new Port(
              "Second table",
              "Sequences to compare each row with, if you choose <i>"
                  + Selection.Against.LABEL
                  + "</i>."),
          "the second table",
          true);

  /** Returns the main input, which is the first port. */
  public static InputPort main(String name, String description) {
    return new InputPort(Input.MAIN, new Port(name, description), "the input table", false);
  }

  /** Returns an input that may stay unconnected. */
  public static InputPort optional(Input role, String name, String description) {
    String source = "the " + name.toLowerCase(Locale.ROOT) + " table";
    return new InputPort(role, new Port(name, description), source, true);
  }

  PortType type() {
    return optional ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE;
  }

  PortDescription describe() {
    return new Port(port.name() + (optional ? " (optional)" : ""), port.description()).describe();
  }

  Header header(DataTableSpec spec) {
    return InputTable.header(source, spec);
  }
}
