package org.subseq.knime;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.subseq.io.Header;
import org.subseq.operation.sequences.ColumnGuess;

/** What the dialogs' column lists offer, and what they show while nothing is chosen. */
public final class ColumnChoices {
  /** An optional column's value while none is chosen. A list shows no label for an empty one. */
  public static final String NONE = "<none>";

  /** Stands for a node's last input, which is its table of motifs or bounds. */
  private static final int LAST_PORT = -1;

  /** Stands for the table of motifs in a node whose last input holds bounds. */
  private static final int PORT_BEFORE_BOUNDS = -2;

  private ColumnChoices() {}

  private static Optional<DataTableSpec> spec(NodeParametersInput input, int port) {
    return input.getInTableSpec(port < 0 ? input.getInPortTypes().length + port : port);
  }

  private static Header header(NodeParametersInput input, int port) {
    return InputTable.header("the table", spec(input, port).orElseGet(DataTableSpec::new));
  }

  /** Returns the chosen column, or else the likeliest (rank 0) or its partner (rank 1). */
  public static String guess(@Nullable String setting, Header header, int rank) {
    String name = chosen(setting);
    return name != null
        ? name
        : (rank == 0 ? ColumnGuess.first(header) : ColumnGuess.second(header)).orElse("");
  }

  /**
   * Reads a column setting, which a flow variable or an old workflow may also leave empty, and
   * returns null if none is chosen.
   */
  public static @Nullable String chosen(@Nullable String setting) {
    return setting == null || setting.isEmpty() || setting.equals(NONE) ? null : setting;
  }

  /** The columns of strings and of string lists at one port. */
  abstract static class Text implements ColumnChoicesProvider {
    private final int port;

    Text(int port) {
      this.port = port;
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
      return input.getInTableSpec(port).stream()
          .flatMap(DataTableSpec::stream)
          .filter(column -> InputTable.kind(column) != Header.Kind.OTHER)
          .toList();
    }
  }

  static final class Sequences extends Text {
    Sequences() {
      super(0);
    }
  }

  static final class OtherSequences extends Text {
    OtherSequences() {
      super(1);
    }
  }

  /** The columns at one port, after a first choice that stands for none of them. */
  public abstract static class NoneOrColumn implements StringChoicesProvider {
    private final int port;

    protected NoneOrColumn(int port) {
      this.port = port;
    }

    /** Returns the words for what happens if no column is chosen. */
    protected abstract String none(Header header);

    protected boolean offers(Header.Field column) {
      return true;
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
      Header header = header(input, port);
      return Stream.concat(
              Stream.of(new StringChoice(NONE, none(header))),
              header.fields().stream()
                  .filter(this::offers)
                  .map(column -> new StringChoice(column.name(), column.name())))
          .toList();
    }
  }

  static class Names extends NoneOrColumn {
    Names() {
      this(0);
    }

    Names(int port) {
      super(port);
    }

    @Override
    protected final String none(Header header) {
      return header.find("id").isPresent() ? "Automatic (the id column)" : "Automatic (the RowID)";
    }
  }

  static final class OtherNames extends Names {
    OtherNames() {
      super(1);
    }
  }

  /** The columns of the main table and of the second, by name. */
  static final class OfBothTables implements StringChoicesProvider {
    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Stream.of(0, 1)
          .flatMap(port -> header(input, port).names().stream())
          .distinct()
          .map(name -> new StringChoice(name, name))
          .toList();
    }
  }

  /** The input's columns that can hold each row's own motifs or bounds. */
  public static final class Constraints extends NoneOrColumn {
    Constraints() {
      super(0);
    }

    @Override
    protected String none(Header header) {
      return "None";
    }

    @Override
    protected boolean offers(Header.Field column) {
      return column.kind() != Header.Kind.OTHER;
    }
  }

  /** The columns of the table of motifs or bounds. */
  public static final class ConstraintTable extends NoneOrColumn {
    ConstraintTable() {
      super(LAST_PORT);
    }

    @Override
    protected String none(Header header) {
      return "Automatic";
    }
  }

  /** Holds while a table of motifs or bounds is connected. */
  public static final class HasConstraintTable implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getConstant(input -> spec(input, LAST_PORT).isPresent());
    }
  }

  /** The columns of the table of motifs, in a node that also has one of bounds. */
  public static final class MotifsBeforeBounds extends NoneOrColumn {
    MotifsBeforeBounds() {
      super(PORT_BEFORE_BOUNDS);
    }

    @Override
    protected String none(Header header) {
      return "Automatic";
    }
  }

  /** Holds while that table is connected. */
  public static final class HasMotifsBeforeBounds implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getConstant(input -> spec(input, PORT_BEFORE_BOUNDS).isPresent());
    }
  }

  /**
   * Shows the model's guess in a field that is still empty when the dialog opens. A subclass is
   * both the field's reference and its provider.
   */
  abstract static class Guess implements StateProvider<String>, ParameterReference<String> {
    private final int port;
    private final int rank;
    private Supplier<String> setting = () -> "";

    Guess(int port, int rank) {
      this.port = port;
      this.rank = rank;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
      initializer.computeAfterOpenDialog();
      setting = initializer.getValueSupplier(getClass());
    }

    @Override
    public final String computeState(NodeParametersInput input) {
      return guess(setting.get(), header(input, port), rank);
    }
  }

  static final class Likeliest extends Guess {
    Likeliest() {
      super(0, 0);
    }
  }
}
