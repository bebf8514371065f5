package org.subseq.io.text;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of names in one string, which takes a sixth of what a string for each would.
 */
public final class NameList extends AbstractList<String> implements RandomAccess, Serializable {
  private final String text;

  /** Where each name ends; a space follows all but the last. */
  private final int[] ends;

  private NameList(String text, int[] ends) {
    this.text = text;
    this.ends = ends;
  }

  @Override
  public String get(int index) {
    Objects.checkIndex(index, ends.length);
    return text.substring(index == 0 ? 0 : ends[index - 1] + 1, ends[index]);
  }

  @Override
  public int size() {
    return ends.length;
  }

  /** Returns the names with a space between each two. */
  public String text() {
    return text;
  }

  /** Collects the names. */
  public static final class Builder {
    private final LongText text = new LongText();
    private int[] ends = new int[16];
    private int size;

    public void add(String name) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, size + size / 2);
      }
      text.add(size == 0 ? "" : " ");
      text.add(name);
      ends[size++] = Math.toIntExact(text.length());
    }

    public int size() {
      return size;
    }

    public long characters() {
      return text.length();
    }

    /** Returns the list, and starts a new one. */
    public NameList build() {
      NameList list = new NameList(text.take(), Arrays.copyOf(ends, size));
      size = 0;
      return list;
    }
  }
}
