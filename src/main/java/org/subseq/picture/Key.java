package org.subseq.picture;

/** Lays the entries of a legend out in lines: each a swatch, a label, and where it lies. */
public final class Key {
  /** The room of a label that has a line nearly to itself. */
  public static final int WIDEST = 560;

  private static final int SWATCH = 14;
  private static final int LINE = 20;

  private final Drawing drawing;
  private double x = Drawing.MARGIN;

  public Key(Drawing drawing) {
    this.drawing = drawing;
  }

  /**
   * Adds an entry.
   *
   * @param tag stands in the swatch, or is empty
   * @param place its positions, or empty; they stay whole, and the label gives way to them
   */
  public void add(int colour, String tag, String label, String place) {
    double swatch = Math.max(SWATCH, Math.ceil(Style.TAG.width(tag)) + 6);
    String at = place.isEmpty() ? "" : " at " + place;
    double room = Drawing.RIGHT - Drawing.MARGIN - swatch - 6 - Style.LABEL.width(at);
    String text = Style.LABEL.fit(label, room) + at;
    double width = swatch + 5 + Math.ceil(Style.LABEL.width(text));
    if (x > Drawing.MARGIN && x + width > Drawing.RIGHT) {
      end();
    }
    int top = drawing.height();
    drawing.chip(x, top, swatch, SWATCH, colour, tag, Style.TAG);
    drawing.text(x + swatch + 5, top + 11, text, Style.LABEL, Drawing.Anchor.START);
    x += width + 14;
  }

  /** Ends the line. */
  public void end() {
    drawing.grow(LINE);
    x = Drawing.MARGIN;
  }
}
