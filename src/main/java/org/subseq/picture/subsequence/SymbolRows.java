package org.subseq.picture.subsequence;

import java.util.ArrayList;
import java.util.List;
import org.subseq.picture.Drawing;
import org.subseq.picture.Palette;
import org.subseq.picture.ShortNames;
import org.subseq.picture.Style;
import org.subseq.picture.UserText;
import org.subseq.picture.subsequence.Cells.Cell;
import org.subseq.picture.subsequence.Cells.Column;
import org.subseq.sequence.Notation;

/** Draws a line of columns: a row of coloured cells for each track, with flags above them. */
final class SymbolRows {
  private static final int ROW = 17;
  private static final int BETWEEN_LINES = 10;
  private static final int LETTER = 10;
  private static final int WIDEST_NAME = 240;

  private final SubsequenceScene scene;
  private final ShortNames names;
  private final List<Integer> tracks;
  private final boolean labelled;
  private final double left;
  private final double right;

  /** A row that is {@code labelled} has its track's name, and its first and last position. */
  SymbolRows(SubsequenceScene scene, ShortNames names, List<Integer> tracks, boolean labelled) {
    this.names = names;
    this.scene = scene;
    this.tracks = tracks;
    this.labelled = labelled;
    double number = Math.ceil(Style.NUMBER.width(UserText.number(scene.longest(tracks)))) + 6;
    left = Drawing.MARGIN + (labelled ? Math.ceil(names.width()) + 8 + number : 0);
    right = Drawing.RIGHT - (labelled ? number : 0);
  }

  List<Integer> tracks() {
    return tracks;
  }

  String name(int row) {
    return names.of(track(row).name());
  }

  /** Returns the height of a line without flags. */
  int height() {
    return tracks.size() * ROW + BETWEEN_LINES + ROW / 2;
  }

  double room() {
    return right - left;
  }

  double width(Column column) {
    double width = LETTER;
    for (Cell cell : column.cells()) {
      if (!isLetter(cell.text())) {
        width = Math.max(width, Math.ceil(Style.LABEL.width(name(cell))) + 9);
      }
    }
    return width;
  }

  void draw(List<Column> line, Legend legend, Drawing drawing) {
    double[] edges = new double[line.size() + 1];
    edges[0] = left;
    for (int column = 0; column < line.size(); column++) {
      edges[column + 1] = edges[column] + width(line.get(column));
    }
    new Flags(legend, drawing).draw(spans(line, edges), left);
    for (int row = 0; row < tracks.size(); row++) {
      drawRow(line, row, edges, legend, drawing);
      drawing.grow(ROW);
    }
    drawing.grow(BETWEEN_LINES);
  }

  private List<Flags.Span> spans(List<Column> line, double[] edges) {
    List<Flags.Span> spans = new ArrayList<>();
    for (SubsequenceScene.Mark mark : track(0).marks()) {
      int first = line.size();
      int last = -1;
      for (int column = 0; column < line.size(); column++) {
        if (covers(mark, line.get(column).cells().get(0))) {
          first = Math.min(first, column);
          last = column;
        }
      }
      if (last >= 0) {
        spans.add(new Flags.Span(mark, edges[first], edges[last + 1]));
      }
    }
    return spans;
  }

  private void drawRow(List<Column> line, int row, double[] edges, Legend legend, Drawing drawing) {
    int top = drawing.height();
    int[] colours = line.stream().mapToInt(column -> colour(column, row, legend)).toArray();
    // Letters of one colour share a box; each name or run has its own.
    for (int start = 0, end = 0; start < line.size(); start = end) {
      boolean letters = isLetter(line.get(start).cells().get(row).text());
      do {
        end++;
      } while (letters
          && end < line.size()
          && colours[end] == colours[start]
          && isLetter(line.get(end).cells().get(row).text()));
      double width = edges[end] - edges[start] - (letters ? 0 : 1);
      if (colours[start] != Palette.PAPER) {
        drawing.box(edges[start], top, width, ROW - 1, colours[start]);
      }
    }
    for (int column = 0; column < line.size(); column++) {
      Cell cell = line.get(column).cells().get(row);
      double middle = (edges[column] + edges[column + 1]) / 2;
      int ink = Palette.inkOn(colours[column]);
      if (cell.text().isEmpty()) {
        drawing.letter(middle, top + 12, "-", Palette.FAINT_INK);
      } else if (isLetter(cell.text())) {
        drawing.letter(middle, top + 12, cell.text(), ink);
      } else {
        drawing.text(middle, top + 12, name(cell), Style.LABEL.in(ink), Drawing.Anchor.MIDDLE);
      }
    }
    if (labelled) {
      label(line, row, edges[line.size()], drawing);
    }
  }

  private void label(List<Column> line, int row, double lineEnd, Drawing drawing) {
    SubsequenceScene.Track track = track(row);
    int baseline = drawing.height() + 12;
    drawing.text(Drawing.MARGIN, baseline, name(row), Style.LABEL, Drawing.Anchor.START);
    long start = line.get(0).cells().get(row).start();
    long end = line.get(line.size() - 1).cells().get(row).end();
    if (start < end) {
      String first = UserText.number(track.number(start));
      String last = UserText.number(track.number(end - 1));
      drawing.text(left - 5, baseline, first, Style.NUMBER, Drawing.Anchor.END);
      drawing.text(lineEnd + 5, baseline, last, Style.NUMBER, Drawing.Anchor.START);
    }
  }

  /** Where marks overlap, the last one lies on top, as it does in a bar. */
  private int colour(Column column, int row, Legend legend) {
    Cell cell = column.cells().get(row);
    int colour = column.shared() ? legend.solution() : Palette.REST;
    for (SubsequenceScene.Mark mark : track(row).marks()) {
      colour = covers(mark, cell) ? legend.colour(mark) : colour;
    }
    return cell.text().isEmpty() ? Palette.PAPER : colour;
  }

  private static boolean covers(SubsequenceScene.Mark mark, Cell cell) {
    return cell.start() < cell.end() && mark.contains(cell.start());
  }

  /** Wide scripts need the room of a name. */
  private boolean isLetter(String text) {
    return text.isEmpty()
        || (scene.notation() == Notation.LETTERS
            && text.length() == 1
            && text.charAt(0) < Style.FIRST_WIDE_SCRIPT);
  }

  private static String name(Cell cell) {
    return Style.LABEL.fit(cell.text(), WIDEST_NAME);
  }

  private SubsequenceScene.Track track(int row) {
    return scene.tracks().get(tracks.get(row));
  }
}
