package org.subseq.picture.tandem;

import static org.subseq.picture.UserText.number;

import java.util.Collections;
import java.util.List;
import org.subseq.picture.Axis;
import org.subseq.picture.Drawing;
import org.subseq.picture.Drawing.Anchor;
import org.subseq.picture.Drawing.Point;
import org.subseq.picture.Palette;
import org.subseq.picture.Style;
import org.subseq.picture.tandem.LocusScene.Copies;

/** Draws where a locus is interrupted, and below that its copies, one under the other. */
final class CopyStack {
  private static final int SUBSTITUTION = Palette.MARKS.get(0);
  private static final int INSERTION = Palette.MARKS.get(6);
  private static final int DELETION = Palette.MARKS.get(2);

  private static final int LEFT = 110;
  private static final int WIDTH = Drawing.RIGHT - LEFT;
  private static final int ROOM_FOR_COUNTS = 70;
  private static final int WIDEST_COLUMN = 18;
  private static final int NARROWEST_LETTER = 9;
  private static final int ROW = 18;
  private static final int BAR = 15;

  private final LocusScene scene;
  private final Drawing drawing = new Drawing();
  private final Axis columns;
  private final boolean lettered;

  CopyStack(LocusScene scene) {
    this.scene = scene;
    int period = scene.unit().length();
    columns = new Axis(LEFT, Math.min(WIDTH - ROOM_FOR_COUNTS, period * WIDEST_COLUMN), period);
    lettered = columns.symbolWidth() >= NARROWEST_LETTER;
  }

  Drawing draw() {
    drawing.title(scene.title());
    drawing.paragraph(scene.summary(), Style.BODY);
    drawing.grow(6);
    changes();
    unit();
    for (Copies row : scene.rows()) {
      if (row.afterGap()) {
        label("…", drawing.height() - 6);
        drawing.grow(10);
      }
      copies(row);
    }
    drawing.grow(8);
    if (scene.leftOut() > 0) {
      drawing.line(
          "Copies that are not shown: "
              + number(scene.leftOut())
              + ". These are the longest runs and the most changed copies; the table has all.",
          Style.REMARK);
    }
    legend();
    return drawing;
  }

  private void changes() {
    int top = drawing.height();
    label("Changes", top);
    drawing.box(LEFT, top, WIDTH, BAR, Palette.REST);
    int most = Collections.max(scene.changes());
    double width = (double) WIDTH / scene.changes().size();
    for (int bin = 0; bin < scene.changes().size(); bin++) {
      if (scene.changes().get(bin) > 0) {
        double height = Math.max(1, (double) BAR * scene.changes().get(bin) / most);
        drawing.box(LEFT + bin * width, top + BAR - height, width, height, Palette.SOLUTION);
      }
    }
    drawing.text(LEFT, top + BAR + 12, number(scene.start() + 1), Style.NUMBER, Anchor.START);
    drawing.text(Drawing.RIGHT, top + BAR + 12, number(scene.end()), Style.NUMBER, Anchor.END);
    drawing.grow(BAR + 26);
  }

  private void unit() {
    int period = scene.unit().length();
    if (!lettered) {
      columns.ruler(drawing, period, false, true);
    }
    int top = drawing.height();
    label("Unit", top);
    drawing.box(LEFT, top, columns.width(), BAR, Palette.SOLUTION);
    for (int column = 0; column < period; column++) {
      letter(column, top, scene.unit().charAt(column), Palette.PAPER);
    }
    drawing.grow(ROW + 4);
  }

  private void copies(Copies row) {
    int top = drawing.height();
    label(number(row.start() + 1), top);
    int passed = (int) row.steps().chars().filter(step -> step != 'I').count();
    double left = columns.x(row.firstColumn());
    drawing.box(left, top, columns.x(row.firstColumn() + passed) - left, BAR, Palette.REST);
    StringBuilder inserted = new StringBuilder();
    int column = row.firstColumn();
    for (int step = 0, at = 0; step < row.steps().length(); step++) {
      char kind = row.steps().charAt(step);
      char letter = kind == 'D' ? '-' : row.letters().charAt(at++);
      if (kind == 'I') {
        if (step == 0 || row.steps().charAt(step - 1) != 'I') {
          wedge(columns.x(column), top);
          inserted.append(" +");
        }
        inserted.append(letter);
        continue;
      }
      if (kind != '=') {
        double width = Math.max(1.5, columns.symbolWidth());
        // A deletion is the thinner bar, so that colour is not all that tells it apart.
        int inset = kind == 'D' ? 4 : 0;
        int colour = kind == 'D' ? DELETION : SUBSTITUTION;
        drawing.box(columns.x(column), top + inset, width, BAR - 2 * inset, colour);
      }
      letter(column++, top, letter, kind == '=' ? Palette.FAINT_INK : Palette.INK);
    }
    double x = LEFT + columns.width() + 10;
    String remark =
        (row.count() > 1 ? "× " + number(row.count()) : "") + (lettered ? inserted : "");
    if (!remark.isEmpty()) {
      String fitted = Style.LABEL.fit(remark.strip(), Drawing.RIGHT - x);
      drawing.text(x, top + BAR - 3, fitted, Style.LABEL, Anchor.START);
    }
    drawing.grow(ROW);
  }

  private void wedge(double x, int top) {
    drawing.polygon(
        INSERTION,
        List.of(new Point(x - 4, top - 3), new Point(x + 4, top - 3), new Point(x, top + 6)));
  }

  private void letter(int column, int top, char letter, int colour) {
    if (lettered) {
      double x = columns.x(column) + columns.symbolWidth() / 2;
      drawing.letter(x, top + BAR - 3, String.valueOf(letter), colour);
    }
  }

  private void label(String text, int top) {
    drawing.text(LEFT - 10, top + BAR - 3, text, Style.REMARK, Anchor.END);
  }

  private void legend() {
    int top = drawing.height();
    drawing.box(LEFT, top, 12, BAR, SUBSTITUTION);
    drawing.box(LEFT + 110, top + 4, 12, BAR - 8, DELETION);
    wedge(LEFT + 206, top + 6);
    drawing.text(LEFT + 17, top + BAR - 3, "Substitution", Style.LABEL, Anchor.START);
    drawing.text(LEFT + 127, top + BAR - 3, "Deletion", Style.LABEL, Anchor.START);
    drawing.text(LEFT + 217, top + BAR - 3, "Insertion", Style.LABEL, Anchor.START);
    drawing.grow(ROW);
  }
}
