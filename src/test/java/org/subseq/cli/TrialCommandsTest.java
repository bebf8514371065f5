package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.subseq.operation.Operation;
import org.subseq.operation.trial.CompositionOperation;
import org.subseq.operation.trial.MatrixOperation;
import org.subseq.operation.trial.WindowsOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Results of any shape reach the command line with no change to shared code. */
class TrialCommandsTest {
  private static final String INPUT = "id,family,sequence\na,x,GGCCAT\nb,y,\nc,x,AT\n";

  @TempDir Path folder;

  @Command(name = "windows")
  static final class WindowsCommand extends SingleCommand {
    @Option(names = "--width")
    int width = 2;

    @Override
    Operation operation() {
      return new WindowsOperation(sequences(), width);
    }
  }

  @Command(name = "matrix")
  static final class MatrixCommand extends OperationCommand {
    @Option(names = "--matrix")
    Path matrix;

    @Override
    Operation operation() {
      return new MatrixOperation();
    }

    @Override
    Map<String, Path> outputFiles() {
      return ifGiven(MatrixOperation.MATRIX, matrix);
    }
  }

  @Command(name = "composition")
  static final class CompositionCommand extends GroupCommand {
    @Option(names = "--table")
    Map<String, Path> files = new HashMap<>();

    @Override
    Operation operation() {
      return new CompositionOperation(sequences());
    }

    @Override
    Map<String, Path> outputFiles() {
      return files;
    }
  }

  @Test
  void manyRowsForOneInput() {
    Invocation run = run(INPUT, "windows", "-");
    assertThat(run.out()).isEqualTo("ID,Start,GC\na,1,1.0\na,3,1.0\na,5,0.0\nc,1,0.0\n");
    assertThat(run.err()).contains("1 of 3 rows had a missing or invalid value", "row 2 (b)");
    assertThat(run(INPUT, "windows", "--width", "0", "-").refusal()).contains("--width must");
  }

  @Test
  void oneResultForAWholeTable() {
    Path matrix = folder.resolve("matrix.csv");
    Invocation run = run("from,to\nName,b\nName,b\nb,b\n", "matrix", "--matrix=" + matrix, "-");
    assertThat(run.out()).isEqualTo("Names,Links\nName b,3\n");
    assertThat(matrix).hasContent("Name,Name (#1),b\nName,0,2\nb,0,1\n");
  }

  @Test
  void aRefusalBySolvingLeavesNoOutput() {
    Invocation run = run("from,to\na,\n", "matrix", "--matrix=" + folder.resolve("m.csv"), "-");
    assertThat(run.refusal()).isEqualTo("subseq: A link lacks a name");
    assertThat(run.out()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void threeOutputsWithNumbers() {
    Path groups = folder.resolve("groups.csv");
    Path letters = folder.resolve("letters.csv");
    Path page = folder.resolve("page.html");
    Invocation run =
        run(
            INPUT,
            "composition",
            "--group=family",
            "--table=groups=" + groups,
            "--table=letters=" + letters,
            "--report=" + page,
            "-");
    assertThat(run.out()).isEqualTo("id,family,sequence,Share\na,x,GGCCAT,0.75\nc,x,AT,0.25\n");
    assertThat(groups).hasContent("family,Members,Mean length,Status\nx,2,4.0,\ny,0,,missing\n");
    assertThat(letters).hasContent("family,Letter,Count\nx,A,2\nx,C,2\nx,G,2\nx,T,2\n");
    assertThat(page)
        .content()
        .contains("\"rows\":2", "\"name\":\"groups\"", "\"name\":\"letters\"");
  }

  private static Invocation run(String input, String... arguments) {
    return Invocation.of(
        List.of(new WindowsCommand(), new MatrixCommand(), new CompositionCommand()),
        input,
        arguments);
  }
}
