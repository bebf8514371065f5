package org.subseq.operation.hints;

import java.util.LinkedHashMap;
import java.util.Map;
import org.subseq.io.Cell;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;

/**
 * The distinct genes of one gene order, whatever their strands.
 *
 * @param names by their keys, in the order of their first use
 */
record GeneSet(String place, Map<String, String> names) {
  /** Reads a cell as its task will. One that cannot be read, or is a track of states, has none. */
  static GeneSet of(Cell cell, Alphabet alphabet, String place) {
    Sequence order;
    try {
      order =
          cell instanceof Cell.Items list
              ? (list.notes().named()
                  ? alphabet.readNamed(list.items())
                  : alphabet.read(list.items()))
              : alphabet.read(cell.text());
    } catch (InvalidText reportedByItsRow) {
      return new GeneSet(place, Map.of());
    }
    Map<String, String> names = new LinkedHashMap<>();
    if (!order.isCompressed()) {
      order.visit(
          0,
          order.length(),
          (gene, symbol, count) ->
              alphabet.key(gene).ifPresent(key -> names.putIfAbsent(key, gene)));
    }
    return new GeneSet(place, names);
  }

  int size() {
    return names.size();
  }

  int sharedWith(GeneSet other) {
    return (int) names.keySet().stream().filter(other.names::containsKey).count();
  }

  /** Returns the first name that the other lacks, of which there must be one. */
  String firstNotIn(GeneSet other) {
    return names.entrySet().stream()
        .filter(gene -> !other.names.containsKey(gene.getKey()))
        .findFirst()
        .orElseThrow()
        .getValue();
  }
}
