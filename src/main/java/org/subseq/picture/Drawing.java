package org.subseq.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * Shapes on a white sheet of fixed width, which {@link Svg} and {@link Png} render alike. Panels
 * stack from the top: each draws below {@link #height} and then lets the sheet {@link #grow}.
 */
public final class Drawing {
  public static final int WIDTH = 900;
  public static final int MARGIN = 16;
  public static final int RIGHT = WIDTH - MARGIN;

  /** No sheet grows higher. */
  public static final int HIGHEST = 1800;

  private static final int LONGEST_PARAGRAPH = 400;
  private static final int LONGEST_TITLE = 240;

  /** Which point of a text lies at its x. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A colour is 0xRRGGBB. */
  public sealed interface Element {}

  public record Box(double x, double y, double width, double height, int colour)
      implements Element {}

  public record Point(double x, double y) {}

  public record Polygon(List<Point> corners, int colour) implements Element {}

  /** A line of text that stands on {@code y}. */
  public record Text(double x, double y, String text, Style style, Anchor anchor)
      implements Element {}

  /** One symbol of a sequence in a fixed-width font, centred on {@code x}. */
  public record Letter(double x, double y, String letter, int colour) implements Element {
    public static final int SIZE = 12;
  }

  /** A capital that is stretched to fill a box, as in a sequence logo. */
  public record Glyph(Box box, String letter) implements Element {}

  private final List<Element> elements = new ArrayList<>();
  private double height = MARGIN;

  public List<Element> elements() {
    return elements;
  }

  public int height() {
    return (int) Math.ceil(height);
  }

  public void grow(double more) {
    height += more;
  }

  public void box(double x, double y, double width, double boxHeight, int colour) {
    elements.add(new Box(x, y, width, boxHeight, colour));
  }

  public void polygon(int colour, List<Point> corners) {
    elements.add(new Polygon(corners, colour));
  }

  /** Adds a text; one that the user wrote is first {@linkplain Style#fit fitted} to its room. */
  public void text(double x, double y, String text, Style style, Anchor anchor) {
    elements.add(new Text(x, y, UserText.visible(text), style, anchor));
  }

  public void letter(double x, double y, String letter, int colour) {
    elements.add(new Letter(x, y, UserText.visible(letter), colour));
  }

  /** Adds a letter that fills a box, in that box's colour. An I keeps its slender shape. */
  public void glyph(Box box, String letter) {
    double margin = letter.equals("I") ? box.width() / 3 : 0;
    Box filled =
        new Box(box.x() + margin, box.y(), box.width() - 2 * margin, box.height(), box.colour());
    elements.add(new Glyph(filled, UserText.visible(letter)));
  }

  /** Adds a box with a text in its middle. */
  public void chip(
      double x, int y, double width, int boxHeight, int colour, String text, Style style) {
    box(x, y, width, boxHeight, colour);
    if (!text.isEmpty()) {
      text(x + width / 2, y + boxHeight - 3, text, style.in(Palette.inkOn(colour)), Anchor.MIDDLE);
    }
  }

  /** Adds a line of text across the sheet, below all else. */
  public void line(String text, Style style) {
    text(MARGIN, height() + style.size(), style.fit(text, RIGHT - MARGIN), style, Anchor.START);
    grow(style.size() + 7);
  }

  /** Adds a title, which takes a second line rather than lose a part of a name. */
  public void title(String text) {
    wrap(UserText.shortened(text, LONGEST_TITLE), Style.TITLE);
  }

  /** Adds a text that may take a few lines. */
  public void paragraph(String text, Style style) {
    wrap(UserText.shortened(text, LONGEST_PARAGRAPH), style);
  }

  private void wrap(String text, Style style) {
    String rest = text;
    while (style.width(rest) > RIGHT - MARGIN) {
      int end = rest.lastIndexOf(' ');
      while (end > 0 && style.width(rest.substring(0, end)) > RIGHT - MARGIN) {
        end = rest.lastIndexOf(' ', end - 1);
      }
      if (end <= 0) {
        break;
      }
      line(rest.substring(0, end), style);
      rest = rest.substring(end + 1);
    }
    line(rest, style);
  }
}
