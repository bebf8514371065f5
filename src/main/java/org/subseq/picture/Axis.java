package org.subseq.picture;

/**
 * Lays positions out along the sheet.
 *
 * @param length the number of symbols that fill the width
 */
public record Axis(double left, double width, long length) {
  private static final int TICK = 4;
  private static final int RULER = 18;

  /** Returns where the symbol at a position begins. */
  public double x(long position) {
    return left + (double) position * symbolWidth();
  }

  public double symbolWidth() {
    return width / (double) Math.max(1, length);
  }

  /**
   * Draws round position numbers, which fall from left to right on a reversed track.
   *
   * @param end the last number that the ruler needs
   * @param above whether the ruler stands above what it measures
   */
  public void ruler(Drawing drawing, long end, boolean reversed, boolean above) {
    ruler(drawing, end, reversed, above, 0);
  }

  /** Draws the ruler of a circle whose first {@code cut} symbols were moved to its end. */
  public void ruler(Drawing drawing, long end, boolean reversed, boolean above, long cut) {
    if (end == 0) {
      return;
    }
    int line = drawing.height() + (above ? RULER - 1 : 0);
    drawing.box(left, line, x(end) - left, 1, Palette.LINK);
    long step = step(Style.NUMBER.width(UserText.number(end)) * 1.5 + 24);
    for (long multiple = step == 1 ? 1 : 0; multiple <= end; multiple += step) {
      long number = Math.max(1, multiple);
      if (cut > 0 && number > 1 && end - number + 1 < step) {
        continue; // It would run into the 1 that follows.
      }
      long position = Math.floorMod((reversed ? end - number : number - 1) - cut, end);
      double x = x(position) + symbolWidth() / 2;
      drawing.box(Math.floor(x), above ? line - TICK : line, 1, TICK + 1, Palette.FAINT_INK);
      int baseline = above ? line - TICK - 3 : line + TICK + 12;
      drawing.text(x, baseline, UserText.number(number), Style.NUMBER, Drawing.Anchor.MIDDLE);
    }
    drawing.grow(RULER + 2);
  }

  /** Returns the least of 1, 2, 5, 10, 20 and so on that sets ticks so far apart. */
  private long step(double apart) {
    for (long power = 1; ; power *= 10) {
      for (int factor : new int[] {1, 2, 5}) {
        if ((double) (power * factor) * symbolWidth() >= apart) {
          return power * factor;
        }
      }
    }
  }
}
