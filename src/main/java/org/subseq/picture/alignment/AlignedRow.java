package org.subseq.picture.alignment;

import org.subseq.picture.alignment.AlignmentScene.AlignedSequence;

/** An alignment's rows as text: a character for each column, or for tokens a word. */
public final class AlignedRow {
  private static final String DASH = "-";

  /** Where the user has made the dash a symbol, a gap is a no-break space, which never is one. */
  private static final String NO_SYMBOL = "\u00a0";

  private AlignedRow() {}

  /** Returns a sequence as the user spelled it, with gaps. */
  public static String text(AlignmentScene scene, int sequence) {
    AlignedSequence aligned = scene.sequences().get(sequence);
    int length = scene.columns().length();
    StringBuilder row = new StringBuilder(length);
    String gap = hasDash(scene) ? NO_SYMBOL : DASH;
    long position = aligned.start();
    int from = 0;
    for (int to = 1; to <= length; to++) {
      if (to < length && scene.has(sequence, to) == scene.has(sequence, from)) {
        continue;
      }
      if (scene.has(sequence, from)) {
        aligned.sequence().spell(position, position + to - from, row);
        position += to - from;
      } else {
        row.append((scene.tokens() ? " " + gap : gap).repeat(to - from));
      }
      from = to;
    }
    return scene.tokens() && length > 0 && !scene.has(sequence, 0)
        ? row.substring(1)
        : row.toString();
  }

  /** Returns the confidence marks, which stand under the rows' columns. */
  public static String confidence(AlignmentScene scene) {
    return scene.tokens() ? String.join(" ", scene.confidence().split("")) : scene.confidence();
  }

  /** A token's leading dash is its sign, so a bare one is never a token. */
  private static boolean hasDash(AlignmentScene scene) {
    StringBuilder letters = new StringBuilder();
    for (int sequence = 0; sequence < 2 && !scene.tokens(); sequence++) {
      AlignedSequence aligned = scene.sequences().get(sequence);
      long end = Math.min(aligned.sequence().length(), aligned.start() + scene.columns().length());
      aligned.sequence().spell(aligned.start(), end, letters);
    }
    return letters.indexOf(DASH) >= 0;
  }
}
