package org.subseq.operation.bounded;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.Input;

/**
 * The bounds as the user gave them. An entry of a list may hold several items, apart by commas,
 * semicolons or white space; a blank entry holds none.
 *
 * @param bounds such as {@code A=2} or {@code rbcL=1}
 * @param maxEach the bound of every symbol without one of its own; null for no bound
 * @param required the symbols that must occur
 * @param column the input column with each row's own bounds, written as in the list
 * @param tableSymbolColumn the bounds table's column of symbols; by default the one named so
 * @param tableBoundColumn its column of bounds; by default the one named so
 */
public record BoundedSettings(
    List<String> bounds,
    @Nullable Integer maxEach,
    List<String> required,
    @Nullable String column,
    @Nullable String tableSymbolColumn,
    @Nullable String tableBoundColumn)
    implements Serializable {
  /** The table with a symbol and its bound in each row. */
  public static final Input TABLE = new Input("bounds");

  /** Bounds nothing. */
  public static final BoundedSettings NONE =
      new BoundedSettings(List.of(), null, List.of(), null, null, null);

  public BoundedSettings {
    bounds = List.copyOf(bounds);
    required = List.copyOf(required);
  }

  /** Returns the settings under which every symbol occurs at most once. */
  public static BoundedSettings repetitionFree(List<String> required) {
    return new BoundedSettings(List.of(), 1, required, null, null, null);
  }
}
