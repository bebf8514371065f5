package org.subseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;

/** One run of the command line, inside the test's JVM. */
public record Invocation(int status, String out, String err) {
  /** Runs the arguments with the given text on standard input. */
  public static Invocation of(String input, String... arguments) {
    return of(List.of(), input, arguments);
  }

  static Invocation of(List<OperationCommand> more, String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), false);
    int status = Main.run(console, more, arguments);
    return new Invocation(status, out.toString(UTF_8), err.toString());
  }

  public static List<Map<String, String>> parse(String csv) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  /** Asserts success, and returns the table on standard output. */
  public List<Map<String, String>> rows() {
    assertThat(status).as(err).isZero();
    return parse(out);
  }

  public Map<String, String> onlyRow() {
    assertThat(rows()).hasSize(1);
    return rows().get(0);
  }

  public List<String> column(String name) {
    return rows().stream().map(row -> row.get(name)).toList();
  }

  /** Asserts exit status 2 with one line on standard error, and returns that line. */
  public String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err.lines()).hasSize(1);
    return err.strip();
  }
}
