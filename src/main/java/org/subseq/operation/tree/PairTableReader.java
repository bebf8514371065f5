package org.subseq.operation.tree;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.subseq.io.BadInput;
import org.subseq.io.Row;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.TaskSource;
import org.subseq.picture.UserText;
import org.subseq.sequence.Placeholders;
import org.subseq.solver.Budget;

/** Reads a table of pairs, row by row, into the one task. */
record PairTableReader(TreeOperation settings, PairTableColumns columns, FrontEnd frontEnd)
    implements TaskSource<PairMatrix> {
  /** A pair's value, its directions, and the solver's copy. */
  private static final int BYTES_PER_PAIR = 17;

  /** Sums of larger values could overflow. */
  private static final double LARGEST = 1e30;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  @Override
  public String unit() {
    return "table";
  }

  @Override
  public void feed(Context context, Feed<PairMatrix> feed) {
    long mostNames = (long) Math.sqrt(2.0 * (double) Budget.defaultMemory() / BYTES_PER_PAIR);
    PairValues pairs = new PairValues();
    ValueSurvey survey = new ValueSurvey(settings, columns.valueName(), frontEnd);
    for (Row row : context.tables().main().rows()) {
      int first = pairs.row(name(row, columns.first()));
      int second = pairs.row(name(row, columns.second()));
      if (pairs.names().size() > mostNames) {
        throw new BadInput(
            String.format(
                Locale.ROOT,
                "A tree can have at most %,d sequences with this much memory, but %s names more; filter it, or give Java a larger heap (-Xmx)",
                mostNames,
                columns.header().source()));
      }
      double value = value(row);
      if (!Double.isNaN(value)) {
        survey.see(value, first == second, row);
        if (first != second && !pairs.put(first, second, value)) {
          throw new BadInput(
              "%s gives the pair of %s and %s a second, different value. Each sequence needs a name of its own, and each pair one row"
                  .formatted(place(row), pairs.names().get(first), pairs.names().get(second)));
        }
      }
    }
    if (!pairs.names().isEmpty()) {
      feed.expect(OptionalLong.of(1));
      feed.submit(new MissingPairs(settings, columns, frontEnd).complete(pairs, survey, context));
    }
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private String name(Row row, int column) {
    String name = row.cell(column).text();
    if (name.isEmpty()) {
      throw new BadInput(
          place(row)
              + " has no name in the column \""
              + columns.header().names().get(column)
              + "\"");
    }
    return name;
  }

  /** Returns NaN for a missing value. */
  private double value(Row row) {
    String text = row.cell(columns.value()).text().strip();
    String number = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
    if (NUMBER.matcher(number).matches()
        && !(number.indexOf(',') > 0 && THOUSANDS.matcher(number).matches())) {
      double value = Double.parseDouble(number.replace(',', '.'));
      if (Math.abs(value) <= LARGEST) {
        return value;
      }
    } else if (text.isEmpty() || Placeholders.isMissing(text)) {
      return Double.NaN;
    }
    throw new BadInput(
        "%s has \"%s\" in the column \"%s\", which %s"
            .formatted(
                place(row),
                UserText.shortened(text, 40),
                columns.valueName(),
                THOUSANDS.matcher(number).matches()
                    ? "could be thousands or a fraction; write it without a comma"
                    : "is no similarity or distance"));
  }

  private String place(Row row) {
    return "Row " + row.key() + " of " + columns.header().source();
  }
}
