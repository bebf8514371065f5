package org.subseq.picture;

/**
 * How a text looks. Widths are estimates for a font like Arial, on the generous side, so that a
 * layout needs no font and is the same on every machine.
 */
public record Style(int size, boolean bold, int colour) {
  public static final Style TITLE = new Style(16, true, Palette.INK);
  public static final Style BODY = new Style(13, false, Palette.INK);
  public static final Style LABEL = new Style(12, false, Palette.INK);
  public static final Style REMARK = new Style(12, false, Palette.FAINT_INK);
  public static final Style NUMBER = new Style(10, false, Palette.FAINT_INK);
  public static final Style TAG = new Style(11, true, Palette.INK);

  /** From this code point on, a character may be as wide as it is high. */
  public static final int FIRST_WIDE_SCRIPT = 0x1100;

  private static final double NARROWEST = 0.35;

  /** No line of a picture has room for more characters. */
  private static final int LONGEST = 240;

  public Style in(int otherColour) {
    return new Style(size, bold, otherColour);
  }

  public double width(String text) {
    return text.codePoints().mapToDouble(Style::ems).sum() * size * (bold ? 1.08 : 1);
  }

  /** Returns a text that is safe to draw and no wider than {@code room}; it keeps both ends. */
  public String fit(String text, double room) {
    String whole = UserText.visible(UserText.shortened(text, LONGEST));
    String fitted = whole;
    for (int most = (int) Math.min(whole.length(), room / (NARROWEST * size) + 2);
        most > 1 && width(fitted) > room;
        most--) {
      fitted = UserText.visible(UserText.shortened(text, most - 1));
    }
    return fitted;
  }

  private static double ems(int character) {
    if (" !'(),-./:;I[\\]fijlrt|".indexOf(character) >= 0) {
      return NARROWEST;
    }
    if ("%@MWmw".indexOf(character) >= 0 || character >= FIRST_WIDE_SCRIPT) {
      return 1;
    }
    return Character.isUpperCase(character) || character > '~' ? 0.73 : 0.57;
  }
}
