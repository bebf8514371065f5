package org.subseq.knime.trial;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.subseq.knime.About;
import org.subseq.knime.GroupParameters;
import org.subseq.knime.InputPort;
import org.subseq.knime.OperationParameters;
import org.subseq.knime.Port;
import org.subseq.knime.SingleParameters;
import org.subseq.knime.SubseqFactory;
import org.subseq.operation.Operation;
import org.subseq.operation.trial.CompositionOperation;
import org.subseq.operation.trial.MatrixOperation;
import org.subseq.operation.trial.WindowsOperation;

/** The nodes of the operations that exist only in tests. */
public final class TrialFactories {
  private TrialFactories() {}

  abstract static class Trial extends SubseqFactory {
    Trial(Class<? extends OperationParameters> parameters) {
      super(parameters);
    }

    abstract List<String> outputNames();

    @Override
    protected final About about() {
      return new About(
          getClass().getSimpleName(), "subseq", "A test.", "<p>A test.</p>", List.of());
    }

    @Override
    protected final List<InputPort> inputs() {
      return List.of(InputPort.main("Table", "Any table."));
    }

    @Override
    protected final List<Port> outputs() {
      return outputNames().stream().map(name -> new Port(name, "A table.")).toList();
    }
  }

  static final class WindowsParameters extends SingleParameters {
    @Widget(title = "Window width", description = "The letters in each window.")
    int width = 2;

    @Override
    protected Operation operation() {
      return new WindowsOperation(sequences(), width);
    }
  }

  public static final class Windows extends Trial {
    public Windows() {
      super(WindowsParameters.class);
    }

    @Override
    List<String> outputNames() {
      return List.of("Windows");
    }
  }

  static final class MatrixParameters extends OperationParameters {
    @Override
    protected Operation operation() {
      return new MatrixOperation();
    }
  }

  public static final class Matrix extends Trial {
    public Matrix() {
      super(MatrixParameters.class);
    }

    @Override
    List<String> outputNames() {
      return List.of("Summary", "Matrix");
    }
  }

  static final class CompositionParameters extends GroupParameters {
    @Override
    protected Operation operation() {
      return new CompositionOperation(sequences());
    }

    @Override
    protected boolean keepsRowIds(int output) {
      return output == 0;
    }
  }

  public static final class Composition extends Trial {
    public Composition() {
      super(CompositionParameters.class);
    }

    @Override
    List<String> outputNames() {
      return List.of("Members", "Groups", "Letters");
    }
  }
}
