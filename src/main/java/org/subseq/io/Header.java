package org.subseq.io;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.subseq.io.text.FileReport;

/**
 * The columns of an input table.
 *
 * @param source what messages call the table: a file's name, or "the input table"
 */
public record Header(String source, List<Field> fields) implements Serializable {
  /** What a column holds. */
  public enum Kind {
    TEXT,
    LIST,
    OTHER
  }

  /**
   * One column.
   *
   * @param track whether it is known to hold runs whose positions are a chromosome's coordinates
   */
  public record Field(String name, Kind kind, boolean track) implements Serializable {
    public Field(String name, Kind kind) {
      this(name, kind, false);
    }
  }

  private static final int NAMES_SHOWN = 12;

  public Header {
    fields = List.copyOf(fields);
  }

  /** Returns a header of text columns. */
  public static Header ofText(String source, List<String> names) {
    return new Header(source, names.stream().map(name -> new Field(name, Kind.TEXT)).toList());
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  /** Finds a column by its exact name, or else in another letter case if only one fits. */
  public OptionalInt find(String name) {
    List<String> names = names();
    if (names.contains(name)) {
      return OptionalInt.of(names.indexOf(name));
    }
    int[] alike =
        IntStream.range(0, names.size())
            .filter(column -> unmarked(names.get(column)).equalsIgnoreCase(unmarked(name)))
            .toArray();
    return alike.length == 1 ? OptionalInt.of(alike[0]) : OptionalInt.empty();
  }

  /** A header may be written as a comment. */
  private static String unmarked(String name) {
    return (name.startsWith("#") && name.length() > 1 ? name.substring(1) : name).strip();
  }

  /** Finds the first of some usual names that a column has. */
  public OptionalInt findFirst(List<String> usualNames) {
    return usualNames.stream().flatMapToInt(name -> find(name).stream()).findFirst();
  }

  /** Returns a column's index, or throws {@link BadInput} with the columns that there are. */
  public int require(String name) {
    List<String> names = names();
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw new BadInput(
          "There are several columns \"" + name + "\" in " + source + "; rename one of them");
    }
    return find(name)
        .orElseThrow(
            () -> new BadInput("There is no column \"" + name + "\" in " + source + listing()));
  }

  /** Like {@link #require}, for a column that must hold text or lists of text. */
  public int requireText(String name) {
    int column = require(name);
    if (fields.get(column).kind() == Kind.OTHER) {
      throw new BadInput(
          "The column \""
              + name
              + "\" in "
              + source
              + " holds no text; choose a column of strings or of string lists");
    }
    return column;
  }

  /** Returns the end of a message, which lists the columns. */
  public String listing() {
    if (fields.isEmpty()) {
      return "; it has no columns";
    }
    List<String> shown = names().stream().limit(NAMES_SHOWN).map(FileReport::quoted).toList();
    return "; its columns are "
        + String.join(", ", shown)
        + (fields.size() > NAMES_SHOWN ? " and " + (fields.size() - NAMES_SHOWN) + " more" : "");
  }
}
