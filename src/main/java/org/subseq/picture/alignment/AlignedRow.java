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
    String gap = hasDash(scene) ? NO_SYMBOL : DASH;
    if (!scene.tokens()) {
      String letters = stretch(scene, sequence);
      if (letters.codePointCount(0, letters.length()) == letters.length()) {
        return withGaps(letters, scene, sequence, gap.charAt(0));
      }
    }
    StringBuilder row = new StringBuilder(length);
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

  /** Lays out letters of one character each. */
  private static String withGaps(String letters, AlignmentScene scene, int sequence, char gap) {
    char[] symbols = (gap + letters).toCharArray();
    char[] row = scene.columns().toCharArray();
    char lacking = sequence == 0 ? AlignmentScene.ONLY_SECOND : AlignmentScene.ONLY_FIRST;
    for (int column = 0, taken = 0; column < row.length; column++) {
      // Gaps come too irregularly for a branch; with the step 0 the index is the gap's.
      int step = -(row[column] ^ lacking) >>> 31;
      taken += step;
      row[column] = symbols[taken * step];
    }
    return new String(row);
  }

  /** Returns the confidence marks, which stand under the rows' columns. */
  public static String confidence(AlignmentScene scene) {
    return scene.tokens() ? String.join(" ", scene.confidence().split("")) : scene.confidence();
  }

  /** A token's leading dash is its sign, so a bare one is never a token. */
  private static boolean hasDash(AlignmentScene scene) {
    return !scene.tokens()
        && (stretch(scene, 0).contains(DASH) || stretch(scene, 1).contains(DASH));
  }

  /** Returns a sequence from the alignment's start on, with up to a letter for each column. */
  private static String stretch(AlignmentScene scene, int sequence) {
    AlignedSequence aligned = scene.sequences().get(sequence);
    long end = Math.min(aligned.sequence().length(), aligned.start() + scene.columns().length());
    StringBuilder letters = new StringBuilder((int) (end - aligned.start()));
    aligned.sequence().spell(aligned.start(), end, letters);
    return letters.toString();
  }
}
