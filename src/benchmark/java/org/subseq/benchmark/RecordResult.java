package org.subseq.benchmark;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.subseq.solver.Solution;
import org.subseq.solver.Status;

/**
 * A verified solution beside a published record: a row of {@code docs/records.csv}.
 *
 * @param recordBound the published upper bound; empty if there is none
 * @param word the solution, spelled as in the instance
 */
public record RecordResult(
    String set, String instance, long record, String recordBound, Solution solution, String word) {

  public long length() {
    return solution.length().orElse(0);
  }

  /** Returns how many records some results reach, beat and prove, against a target for each. */
  public static Figure summary(List<RecordResult> results, int toReach, int toBeat) {
    long reached = results.stream().filter(result -> result.length() >= result.record).count();
    long beaten = results.stream().filter(result -> result.length() > result.record).count();
    long proved = results.stream().filter(each -> each.solution.status() == Status.OPTIMAL).count();
    return Figure.of(
        "%d reached, %d beaten, %d proved".formatted(reached, beaten, proved),
        (toReach == results.size() ? "all" : "at least " + toReach)
            + " reached"
            + (toBeat > 0 ? " and at least " + toBeat + " beaten" : ""),
        reached >= toReach && beaten >= toBeat);
  }

  void appendTo(Path file) {
    boolean isNew = !Files.exists(file);
    try (CsvWriter table =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      if (isNew) {
        table.writeRecord(
            "set", "instance", "record", "record_bound", "length", "bound", "solution");
      }
      table.writeRecord(
          set,
          instance,
          Long.toString(record),
          recordBound,
          Long.toString(length()),
          Long.toString(solution.upperBound().orElseThrow()),
          word);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
