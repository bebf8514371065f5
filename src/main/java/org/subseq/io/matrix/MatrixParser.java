package org.subseq.io.matrix;

import static org.subseq.io.text.FileReport.quoted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.io.MatrixFile;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.Lines;
import org.subseq.sequence.Words;
import org.subseq.solver.SubstitutionMatrix;

/**
 * Reads a line of labels and then a row of scores for each, whole or as a lower triangle. A row
 * starts with its label, or else stands in the labels' order. Lines that start with # are comments.
 */
public final class MatrixParser {
  private static final int MOST_LABELS = 1000;
  private static final Pattern WHOLE_NUMBER = Pattern.compile("([-+]?\\d+)(?:\\.0*)?");

  private record MatrixLine(long number, List<String> cells) {}

  private final Lines lines;
  private final FileReport report;

  public MatrixParser(Lines lines, FileReport report) {
    this.lines = lines;
    this.report = report;
  }

  public MatrixFile parse() throws IOException {
    List<MatrixLine> all = readLines();
    if (all.size() < 2) {
      throw report.fault(
          "it holds no matrix, which is a line of symbols and a row of scores for each");
    }
    List<MatrixLine> rows = all.subList(1, all.size());
    List<String> labels = labels(all.get(0), rows);
    boolean labelled = labels.contains(rows.get(0).cells().get(0));
    boolean triangle = rows.get(0).cells().size() == (labelled ? 2 : 1);
    Map<String, List<Integer>> scores = new HashMap<>();
    for (MatrixLine row : rows) {
      if (scores.size() == labels.size()) {
        throw report.fault(row.number(), "is a row too many for " + labels.size() + " symbols");
      }
      String label = labelled ? row.cells().get(0) : labels.get(scores.size());
      if (!labels.contains(label)) {
        throw report.fault(
            row.number(), "starts with " + quoted(label) + ", which heads no column");
      }
      int wanted = triangle ? labels.indexOf(label) + 1 : labels.size();
      if (scores.put(label, scores(row, labelled ? 1 : 0, wanted)) != null) {
        throw report.fault(row.number(), "is a second row for " + quoted(label));
      }
    }
    for (String label : labels) {
      if (!scores.containsKey(label)) {
        throw report.fault(all.get(0).number(), "names " + quoted(label) + ", which has no row");
      }
    }
    List<List<Integer>> ordered = labels.stream().map(scores::get).toList();
    return new MatrixFile(report.source(), labels, triangle ? mirrored(ordered) : ordered);
  }

  private List<MatrixLine> readLines() throws IOException {
    List<MatrixLine> all = new ArrayList<>();
    while (lines.advance()) {
      List<String> cells = Words.split(lines.current().replace('"', ' ').replace('\u2212', '-'));
      if (cells.isEmpty() || cells.get(0).startsWith("#")) {
        continue;
      }
      if (cells.size() > MOST_LABELS + 1 || all.size() > MOST_LABELS) {
        throw report.fault(lines.number(), "goes beyond a matrix's limit of 1,000 symbols");
      }
      all.add(new MatrixLine(lines.number(), cells));
    }
    return all;
  }

  /** A spreadsheet may have a word in the corner, above the rows' labels. */
  private List<String> labels(MatrixLine header, List<MatrixLine> rows) {
    List<String> cells = header.cells();
    boolean corner =
        cells.size() == rows.size() + 1
            && rows.stream().allMatch(row -> row.cells().size() <= cells.size())
            && rows.stream().noneMatch(row -> row.cells().get(0).equals(cells.get(0)))
            && cells.contains(rows.get(0).cells().get(0));
    List<String> labels = List.copyOf(cells.subList(corner ? 1 : 0, cells.size()));
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (!seen.add(label) || label.matches("-\\d+")) {
        throw report.fault(
            header.number(), "must name each column's symbol once, but has " + quoted(label));
      }
    }
    return labels;
  }

  private List<Integer> scores(MatrixLine row, int from, int wanted) {
    List<Integer> scores =
        row.cells().stream().skip(from).map(cell -> score(cell, row.number())).toList();
    if (scores.size() != wanted) {
      throw report.fault(row.number(), "has " + scores.size() + " scores instead of " + wanted);
    }
    return scores;
  }

  private int score(String cell, long line) {
    Matcher number = WHOLE_NUMBER.matcher(cell);
    if (!number.matches()) {
      throw report.fault(line, "has " + quoted(cell) + " where a whole number must stand");
    }
    double score = Double.parseDouble(number.group(1));
    if (Math.abs(score) > SubstitutionMatrix.LIMIT) {
      throw report.fault(line, "has " + quoted(cell) + ", but no score may pass ±1,000,000");
    }
    return (int) score;
  }

  private static List<List<Integer>> mirrored(List<List<Integer>> triangle) {
    return IntStream.range(0, triangle.size())
        .mapToObj(
            row ->
                IntStream.range(0, triangle.size())
                    .mapToObj(
                        column -> triangle.get(Math.max(row, column)).get(Math.min(row, column)))
                    .toList())
        .toList();
  }
}
