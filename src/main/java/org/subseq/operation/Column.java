package org.subseq.operation;

import java.io.Serializable;

/**
 * A column of an output. Any of its values may be missing.
 *
 * @param key finds its value in a row's {@link Values}; it is the name, unless that comes from the
 *     user or had to be changed
 */
public record Column(String key, String name, Type type) implements Serializable {
  /** Says whether a row is solved, and how well. The report counts its values. */
  public static final Column STATUS = text("Status");

  /** The reason for a status. */
  public static final Column NOTE = text("Note");

  /** The Java class of a column's values. */
  public enum Type {
    /** {@link String}. */
    TEXT,
    /** {@link Long}. */
    INTEGER,
    /** {@link Double}. */
    DECIMAL,
    /** {@link Boolean}. */
    BOOLEAN,
    /** A {@link java.util.List} of strings. */
    LIST,
    /** {@link org.subseq.picture.Picture}. A CSV file leaves such a column out. */
    IMAGE
  }

  public static Column text(String name) {
    return new Column(name, name, Type.TEXT);
  }

  public static Column integer(String name) {
    return new Column(name, name, Type.INTEGER);
  }

  public static Column decimal(String name) {
    return new Column(name, name, Type.DECIMAL);
  }

  public static Column bool(String name) {
    return new Column(name, name, Type.BOOLEAN);
  }

  public static Column list(String name) {
    return new Column(name, name, Type.LIST);
  }

  public static Column image(String name) {
    return new Column(name, name, Type.IMAGE);
  }

  /** Returns the same column under another name. */
  public Column named(String other) {
    return new Column(key, other, type);
  }
}
