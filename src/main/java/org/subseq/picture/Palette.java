package org.subseq.picture;

import java.util.List;

/**
 * The colours, as 0xRRGGBB. Marks take the Okabe-Ito colours, which stay apart under the common
 * kinds of colour blindness; the solution and the rest differ from them all in lightness.
 */
public final class Palette {
  public static final int PAPER = 0xFFFFFF;
  public static final int INK = 0x1A1F26;
  public static final int FAINT_INK = 0x626B76;
  public static final int SOLUTION = 0x434C59;
  public static final int REST = 0xE6E9ED;
  public static final int LINK = 0xAEB6C1;
  public static final List<Integer> MARKS =
      List.of(0xE69F00, 0x56B4E9, 0xCC79A7, 0xF0E442, 0x009E73, 0xD55E00, 0x0072B2);

  private Palette() {}

  /** Returns a colour halfway to white. */
  public static int tint(int colour) {
    return ((colour >> 1) & 0x7F7F7F) + 0x808080;
  }

  /** Returns the colour of text that can be read on a background. */
  public static int inkOn(int background) {
    int red = background >> 16;
    int green = (background >> 8) & 0xFF;
    int blue = background & 0xFF;
    return 0.3 * red + 0.59 * green + 0.11 * blue < 100 ? PAPER : INK;
  }
}
