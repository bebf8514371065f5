package org.subseq.io.text;

import java.util.ArrayList;
import java.util.List;

/** Builds a text in pieces, so that a chromosome needs twice its size at most, even briefly. */
public final class LongText {
  /** Small enough for any garbage collector to treat a piece as an ordinary object. */
  private static final int PIECE = 1 << 16;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private long length;

  public void add(String text) {
    length += text.length();
    boolean ownPiece = text.length() >= PIECE / 2;
    if (ownPiece || last.length() + text.length() > PIECE) {
      endPiece();
    }
    if (ownPiece) {
      pieces.add(text);
    } else {
      last.append(text);
    }
  }

  public long length() {
    return length;
  }

  /** Returns the text, and starts a new one. */
  public String take() {
    endPiece();
    String text = pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    pieces.clear();
    length = 0;
    return text;
  }

  private void endPiece() {
    if (!last.isEmpty()) {
      pieces.add(last.toString());
      last.setLength(0);
    }
  }
}
