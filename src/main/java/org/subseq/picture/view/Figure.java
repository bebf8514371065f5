package org.subseq.picture.view;

import java.util.function.Supplier;
import org.subseq.picture.Scene;

/** A scene, with its number among those of a table. */
public record Figure(int table, long number, Supplier<Scene> scene) {
  /** What the name of a shelf of scenes starts with; the table's number follows. */
  public static final String SHELF = "scenes-";

  String shelf() {
    return SHELF + table;
  }
}
