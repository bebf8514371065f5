package org.subseq.operation;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.subseq.io.Header;
import org.subseq.io.Table;
import org.subseq.io.TableFile;
import org.subseq.io.TableFiles;

/**
 * What a front end supplies while a solver is prepared and tasks are made. It serves one thread.
 *
 * @param tables are closed by the front end
 * @param warnings receives what the user should hear about the run as a whole
 * @param pulse throws {@link CancellationException} if the user has cancelled. Reading a row of a
 *     table calls it, so only other long work must.
 * @param portion must reach the source of pairs, so a source that wraps one passes it on
 */
public record Context(
    Inputs<Table> tables,
    FileAccess files,
    Consumer<String> warnings,
    Runnable pulse,
    Portion portion) {

  /** Returns the context of a whole run. */
  public Context(
      Inputs<Table> tables, FileAccess files, Consumer<String> warnings, Runnable pulse) {
    this(tables, files, warnings, pulse, Portion.WHOLE);
  }

  /** Returns a context with only tables, in which nobody listens. */
  public static Context of(Inputs<Table> tables) {
    return new Context(tables, FileAccess.LOCAL, warning -> {}, () -> {});
  }

  /** Returns a context whose tables have these columns and no rows, for checks before the run. */
  public static Context withoutRows(Inputs<Header> headers) {
    return of(headers.map(header -> Table.of(header, List.of())));
  }

  public Context with(Inputs<Table> other) {
    return new Context(other, files, warnings, pulse, portion);
  }

  public Context with(Portion other) {
    return new Context(tables, files, warnings, pulse, other);
  }

  public void warn(String message) {
    warnings.accept(message);
  }

  /** Opens a file of any format, whose reading can be cancelled inside a long record too. */
  public TableFile open(String name, TableFiles.Content content) {
    FileAccess.Opened file = files.open(name);
    InputStream watched =
        new FilterInputStream(file.stream()) {
          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            pulse.run();
            return super.read(target, offset, length);
          }
        };
    return TableFiles.open(watched, file.source(), file.bytes(), content);
  }
}
