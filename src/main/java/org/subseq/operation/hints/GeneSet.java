package org.subseq.operation.hints;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.subseq.sequence.Alphabet;

/**
 * The distinct genes of one gene order, whatever their strands.
 *
 * @param names by their symbols, in the order of their first use
 */
record GeneSet(String place, Map<Integer, String> names) {
  static GeneSet of(List<String> order, Alphabet alphabet, String place) {
    Map<Integer, String> names = new LinkedHashMap<>();
    for (String gene : order) {
      String name = gene.strip();
      String unsigned = name.startsWith("-") || name.startsWith("+") ? name.substring(1) : name;
      int symbol = alphabet.token(unsigned);
      if (symbol >= 0) {
        names.putIfAbsent(symbol, unsigned);
      }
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
