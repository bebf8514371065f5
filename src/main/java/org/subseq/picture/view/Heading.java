package org.subseq.picture.view;

/**
 * A column of a list.
 *
 * @param key the name that the operation has for it; empty for an input's column
 */
public record Heading(String name, String key, Type type) {
  /** How the viewer shows and sorts the cells. */
  public enum Type {
    TEXT,
    INTEGER,
    DECIMAL
  }
}
