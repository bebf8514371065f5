package org.subseq.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.io.CsvOutput;
import org.subseq.operation.Column;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.run.Listener;
import org.subseq.operation.run.Progress;
import org.subseq.operation.run.Unreached;
import org.subseq.operation.view.ViewFeed;
import org.subseq.picture.Scene;

/**
 * Writes a run's tables as CSV, and with their pictures to the report if there is one. A run that
 * is refused before its first row prints nothing.
 *
 * @param targets for each output, where it goes
 * @param sceneWriters for each output, what else takes its scenes
 */
record CsvListener(
    List<Optional<CsvOutput>> targets,
    List<Optional<Consumer<Scene>>> sceneWriters,
    Optional<ViewFeed> report,
    ProgressBar bar)
    implements Listener {
  private static final double SMALLEST_PLAIN = 1e-9;

  @Override
  public boolean wants(int index) {
    return targets.get(index).isPresent()
        || sceneWriters.get(index).isPresent()
        || report.isPresent();
  }

  @Override
  public Consumer<OutputRow> open(int index, Output output) {
    List<Column> columns = output.columns();
    int[] shown =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).type() != Column.Type.IMAGE)
            .toArray();
    List<String> names = new ArrayList<>();
    IntStream.of(shown).forEach(column -> names.add(columns.get(column).name()));
    names.addAll(output.keptAt(), output.kept().stream().map(Output.Kept::name).toList());
    Optional<CsvOutput> target = targets.get(index);
    target.ifPresent(file -> file.write(names));
    Optional<BiConsumer<String, OutputRow>> page = report.map(feed -> feed.open(index, output));
    return row -> {
      List<String> cells = new ArrayList<>(names.size());
      for (int column : shown) {
        cells.add(text(row.values().get(column)));
      }
      int at = output.keptAt();
      for (Output.Kept kept : output.kept()) {
        cells.add(at++, row.source(kept).cell(kept.column()).text());
      }
      target.ifPresent(file -> file.write(cells));
      sceneWriters.get(index).ifPresent(writer -> row.scene().map(Supplier::get).ifPresent(writer));
      page.ifPresent(list -> list.accept("", row));
    };
  }

  @Override
  public void progress(Progress progress) {
    flush();
    bar.show(progress);
  }

  @Override
  public void warnOfListing(Unreached unreached) {
    bar.warn(unreached.cost(FrontEnd.COMMAND));
  }

  void flush() {
    targets.forEach(target -> target.ifPresent(CsvOutput::flush));
  }

  private static String text(Optional<Object> cell) {
    Object value = cell.orElse("");
    if (value instanceof List<?> names) {
      return names.stream().map(Object::toString).collect(Collectors.joining(" "));
    }
    String text = value.toString();
    boolean exponent = value instanceof Double && text.indexOf('E') > 0;
    // Nobody can count the zeros of an E-value such as 1e-40.
    boolean tiny = value instanceof Double number && number > 0 && number < SMALLEST_PLAIN;
    return exponent && !tiny ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }
}
