package org.subseq.spark;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.subseq.io.BadInput;

/** Finds what went wrong under the exceptions in which Spark wraps it. */
final class Causes {
  private Causes() {}

  /** Runs Spark's jobs, and throws a task's {@link BadInput} as it is. */
  static <T> T unwrapping(Supplier<T> jobs) {
    try {
      return jobs.get();
    } catch (Exception failure) { // Scala declares none of its checked exceptions.
      for (Throwable cause : chain(failure)) {
        if (cause instanceof BadInput bad) {
          throw bad;
        }
      }
      throw failure;
    }
  }

  static String firstLineOfRoot(Throwable failure) {
    List<Throwable> chain = chain(failure);
    Throwable root = chain.get(chain.size() - 1);
    return Objects.toString(root.getMessage(), "").lines().findFirst().orElse(root.toString());
  }

  private static List<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
  }
}
