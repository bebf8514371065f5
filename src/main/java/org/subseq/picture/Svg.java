package org.subseq.picture;

import java.util.List;
import java.util.Locale;

/** Renders a drawing as SVG 1.1, which stands alone or inside a page. */
public final class Svg {
  private final StringBuilder text = new StringBuilder();

  private Svg() {}

  /** Returns the element; the description is what a screen reader says. */
  public static String of(Drawing drawing, String description) {
    Svg svg = new Svg();
    svg.text.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\""
                + " viewBox=\"0 0 %1$d %2$d\" role=\"img\""
                + " font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\">"
                + "<desc>%3$s</desc><rect width=\"%1$d\" height=\"%2$d\" fill=\"#ffffff\"/>\n",
            Drawing.WIDTH,
            drawing.height(),
            UserText.escaped(description)));
    List<Drawing.Element> elements = drawing.elements();
    for (int start = 0, end = 0; start < elements.size(); start = end) {
      do {
        end++;
      } while (end < elements.size() && joins(elements.get(start), elements.get(end)));
      svg.add(elements.subList(start, end));
    }
    return svg.text.append("</svg>").toString();
  }

  /** Neighbours of one kind and colour share a tag, which keeps a page of many pictures small. */
  private static boolean joins(Drawing.Element first, Drawing.Element next) {
    if (first instanceof Drawing.Box one && next instanceof Drawing.Box other) {
      return one.colour() == other.colour();
    }
    return first instanceof Drawing.Letter one
        && next instanceof Drawing.Letter other
        && one.colour() == other.colour()
        && one.y() == other.y()
        && isPlain(one.letter())
        && isPlain(other.letter());
  }

  /** Other scripts may be joined or reordered when they stand in one text. */
  private static boolean isPlain(String letter) {
    return letter.length() == 1 && letter.charAt(0) > ' ' && letter.charAt(0) <= '~';
  }

  private void add(List<Drawing.Element> alike) {
    Drawing.Element first = alike.get(0);
    if (first instanceof Drawing.Box box) {
      text.append("<path").append(fill(box.colour())).append(" d=\"");
      alike.forEach(each -> outline((Drawing.Box) each));
      text.append("\"/>");
    } else if (first instanceof Drawing.Polygon polygon) {
      text.append("<path").append(fill(polygon.colour())).append(" d=\"M");
      polygon.corners().forEach(at -> text.append(number(at.x()) + "," + number(at.y()) + " "));
      text.append("z\"/>");
    } else if (first instanceof Drawing.Text line) {
      add(line);
    } else if (first instanceof Drawing.Glyph glyph) {
      add(glyph);
    } else {
      addLetters(alike.stream().map(Drawing.Letter.class::cast).toList());
    }
    text.append('\n');
  }

  private void outline(Drawing.Box box) {
    String width = number(box.width());
    text.append("M" + number(box.x()) + "," + number(box.y()))
        .append("h" + width + "v" + number(box.height()) + "h-" + width + "z");
  }

  private void add(Drawing.Text line) {
    text.append("<text x=\"" + number(line.x()) + "\" y=\"" + number(line.y()) + "\"")
        .append(fill(line.style().colour()))
        .append(" font-size=\"" + line.style().size() + "\"")
        .append(line.style().bold() ? " font-weight=\"bold\"" : "")
        .append(" text-anchor=\"" + line.anchor().name().toLowerCase(Locale.ROOT) + "\">")
        .append(UserText.escaped(line.text()))
        .append("</text>");
  }

  /** At a font size of 14, a capital is 10 high. */
  private void add(Drawing.Glyph glyph) {
    Drawing.Box box = glyph.box();
    text.append(
        String.format(
            Locale.ROOT,
            "<text transform=\"matrix(1 0 0 %.2f %s %s)\"%s font-size=\"14\" font-weight=\"bold\""
                + " textLength=\"%s\" lengthAdjust=\"spacingAndGlyphs\">%s</text>",
            box.height() / 10,
            number(box.x()),
            number(box.y() + box.height()),
            fill(box.colour()),
            number(box.width()),
            UserText.escaped(glyph.letter())));
  }

  private void addLetters(List<Drawing.Letter> letters) {
    text.append("<text x=\"")
        .append(String.join(" ", letters.stream().map(each -> number(each.x())).toList()))
        .append("\" y=\"" + number(letters.get(0).y()) + "\"")
        .append(fill(letters.get(0).colour()))
        .append(" font-size=\"" + Drawing.Letter.SIZE + "\"")
        .append(" font-family=\"monospace\" text-anchor=\"middle\">");
    letters.forEach(each -> text.append(UserText.escaped(each.letter())));
    text.append("</text>");
  }

  private static String fill(int colour) {
    return " fill=\"#" + Integer.toHexString(colour | 1 << 24).substring(1) + "\"";
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString((double) tenths / 10);
  }
}
