package org.subseq.operation.bounded;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.subseq.operation.Remark;
import org.subseq.sequence.Alphabet;
import org.subseq.solver.bounded.Bounds;

/**
 * One task's bounds, with the names that the user gave.
 *
 * @param bounded the symbol of each name that has a bound
 * @param required the name of each required symbol, in the order given
 */
public record TaskBounds(
    Bounds bounds, Map<String, Integer> bounded, Map<Integer, String> required) {

  /** Returns whether nothing is bounded or required. */
  public boolean isEmpty() {
    return bounds.equals(Bounds.none());
  }

  /** Returns the remark from which the run learns of bounds on symbols that occur nowhere. */
  public List<Remark> remarks(List<int[]> sequences) {
    if (bounded.isEmpty()) {
      return List.of();
    }
    int[] wanted =
        bounded.values().stream().mapToInt(symbol -> symbol).sorted().distinct().toArray();
    boolean[] held = new boolean[wanted.length];
    int missing = wanted.length;
    for (int[] sequence : sequences) {
      for (int at = 0; at < sequence.length && missing > 0; at++) {
        int index = sequence[at] < 0 ? -1 : Arrays.binarySearch(wanted, sequence[at]);
        if (index >= 0 && !held[index]) {
          held[index] = true;
          missing--;
        }
      }
    }
    Map<String, Boolean> occurs = new HashMap<>();
    bounded.forEach((name, symbol) -> occurs.put(name, held[Arrays.binarySearch(wanted, symbol)]));
    return List.of(new IdleBounds(occurs));
  }

  /** Returns why no solution can hold a required symbol, whatever else it holds. */
  public Optional<String> obstacle(List<int[]> sequences, List<String> names) {
    List<Set<Integer>> held =
        sequences.stream()
            .map(symbols -> IntStream.of(symbols).filter(required::containsKey).boxed())
            .map(symbols -> symbols.collect(Collectors.toSet()))
            .toList();
    return required.entrySet().stream()
        .flatMap(
            entry ->
                obstacle(entry.getKey(), held, names)
                    .map(reason -> entry.getValue() + " is required, but " + reason)
                    .stream())
        .findFirst();
  }

  private Optional<String> obstacle(int symbol, List<Set<Integer>> held, List<String> names) {
    if (symbol == Alphabet.NEVER) {
      return Optional.of("it is set to match nothing");
    }
    for (int input = 0; input < held.size(); input++) {
      if (!held.get(input).contains(symbol)) {
        return Optional.of("it does not occur in " + names.get(input));
      }
    }
    return bounds.of(symbol).orElse(1) == 0 ? Optional.of("its bound is 0") : Optional.empty();
  }
}
