package org.subseq.operation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Something for each input that the user has supplied: its header, or its table. */
public record Inputs<T>(Map<Input, T> supplied) {
  public Inputs {
    supplied = Map.copyOf(supplied);
  }

  public static <T> Inputs<T> of(T main) {
    return new Inputs<>(Map.of(Input.MAIN, main));
  }

  /** Returns the main input, which the front end supplies if the operation has one. */
  public T main() {
    return find(Input.MAIN).orElseThrow();
  }

  public Optional<T> find(Input input) {
    return Optional.ofNullable(supplied.get(input));
  }

  public Inputs<T> with(Input input, T value) {
    Map<Input, T> more = new HashMap<>(supplied);
    more.put(input, value);
    return new Inputs<>(more);
  }

  public <R> Inputs<R> map(Function<T, R> function) {
    Map<Input, R> mapped = new HashMap<>();
    supplied.forEach((input, value) -> mapped.put(input, function.apply(value)));
    return new Inputs<>(mapped);
  }
}
