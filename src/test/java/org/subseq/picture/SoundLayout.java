package org.subseq.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Checks that a picture stays on a sheet of bounded size, and that no text covers another. */
public final class SoundLayout {
  private static final int LARGEST_SVG = 600_000;

  private SoundLayout() {}

  public static void check(Scene scene) {
    Drawing drawing = scene.draw();
    Rectangle2D sheet = new Rectangle2D.Double(0, 0, Drawing.WIDTH, drawing.height());
    List<Rectangle2D> texts = new ArrayList<>();
    List<Object> faults = new ArrayList<>();
    for (Drawing.Element element : drawing.elements()) {
      boolean sound = true;
      if (element instanceof Drawing.Box box) {
        sound = sheet.contains(box.x(), box.y(), box.width(), box.height());
      } else if (element instanceof Drawing.Polygon polygon) {
        sound = polygon.corners().stream().allMatch(at -> sheet.contains(at.x(), at.y()));
      } else if (element instanceof Drawing.Glyph glyph) {
        Drawing.Box box = glyph.box();
        sound = sheet.contains(box.x(), box.y(), box.width(), box.height());
      } else if (element instanceof Drawing.Letter letter) {
        sound = sheet.contains(letter.x(), letter.y());
      } else if (element instanceof Drawing.Text text && !text.text().isEmpty()) {
        Rectangle2D place = place(text);
        sound = sheet.contains(place) && texts.stream().noneMatch(place::intersects);
        texts.add(place);
      }
      if (!sound) {
        faults.add(element);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(drawing.height()).isLessThan(Drawing.HIGHEST);
    assertThat(Svg.of(drawing, "").length()).isLessThan(LARGEST_SVG);
  }

  private static Rectangle2D place(Drawing.Text text) {
    double width = text.style().width(text.text());
    double height = 0.8 * text.style().size();
    double left =
        switch (text.anchor()) {
          case START -> text.x();
          case MIDDLE -> text.x() - width / 2;
          case END -> text.x() - width;
        };
    return new Rectangle2D.Double(left, text.y() - height, width, height);
  }
}
