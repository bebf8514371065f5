package org.subseq.operation.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.io.BadInput;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.picture.UserText;

/** Makes a matrix without holes of the pairs that were read, or names the holes. */
record MissingPairs(TreeOperation settings, PairTableColumns columns, FrontEnd frontEnd) {
  private static final int NAMED = 5;

  /** Leaves out the names without any value, as a missing sequence has none. */
  PairMatrix complete(PairValues pairs, ValueSurvey survey, Context context) {
    List<String> names = pairs.names();
    IntPredicate stays =
        row -> pairs.isPaired(row) || names.size() == 1 || settings.missing() != null;
    int[] rows = IntStream.range(0, names.size()).filter(stays).toArray();
    if (rows.length == 0) {
      throw new BadInput(
          "No pair of two sequences has a value in the column \"%s\" of %s"
              .formatted(columns.valueName(), columns.header().source()));
    }
    List<String> leftOut =
        IntStream.range(0, names.size()).filter(stays.negate()).mapToObj(names::get).toList();
    if (!leftOut.isEmpty()) {
      context.warn(
          "Left out of the tree, since none of their pairs has a value: "
              + listed(leftOut, leftOut.size()));
    }
    Measure measure = survey.measure(context);
    double[][] triangle = pairs.triangle();
    fill(pairs, rows, triangle, context);
    return new PairMatrix(
        IntStream.of(rows).mapToObj(names::get).toList(), rows, triangle, measure, leftOut);
  }

  private void fill(PairValues pairs, int[] rows, double[][] triangle, Context context) {
    Double filler = settings.missing();
    List<String> first = new ArrayList<>();
    long count = 0;
    for (int one = 0; one < rows.length; one++) {
      context.pulse().run();
      for (int other = 0; other < one; other++) {
        if (!pairs.has(rows[one], rows[other])) {
          if (count++ < NAMED) {
            first.add(pairs.names().get(rows[other]) + " with " + pairs.names().get(rows[one]));
          }
          triangle[rows[one]][rows[other]] = filler == null ? Double.NaN : filler;
        }
      }
    }
    if (count == 0) {
      return;
    }
    String share =
        String.format(
            Locale.ROOT,
            "%,d of %,d pairs %s no \"%s\"",
            count,
            rows.length * (rows.length - 1L) / 2,
            count == 1 ? "has" : "have",
            columns.valueName());
    if (filler == null) {
      throw new BadInput(
          "A tree needs every pair, but %s: %s. Compare all pairs without a filter, or give them a value with %s"
              .formatted(share, listed(first, count), TreeOperation.missingSetting(frontEnd)));
    }
    context.warn(share + " and got " + Measure.plain(filler) + ": " + listed(first, count));
  }

  private static String listed(List<String> first, long count) {
    return first.stream().limit(NAMED).collect(Collectors.joining("; "))
        + (count > NAMED ? "; and " + UserText.number(count - NAMED) + " more" : "");
  }
}
