package org.subseq.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A group of rows. It needs no registration: the public class {@code suites.RunLengthBenchmark} is
 * the suite {@code run-length}.
 */
public interface Suite {
  /** Declares the rows. Reading and solving wait until a row is measured. */
  void declare(Bench bench);

  /** Returns the names of all suites, in alphabetical order. */
  static List<String> names() {
    return classNames().stream().map(Suite::nameOf).sorted().toList();
  }

  /** Returns the suite with one of the {@link #names}. */
  static Suite named(String name) {
    String simpleName =
        classNames().stream().filter(type -> nameOf(type).equals(name)).findFirst().orElseThrow();
    try {
      return Class.forName(Suite.class.getPackageName() + ".suites." + simpleName)
          .asSubclass(Suite.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(simpleName + " must be a public Suite", failure);
    }
  }

  private static List<String> classNames() {
    Path folder = Jvm.locationOf(Suite.class).resolve("org/subseq/benchmark/suites");
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.matches("\\w+Benchmark\\.class"))
          .map(file -> file.replace(".class", ""))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String nameOf(String className) {
    return className
        .replaceAll("Benchmark$", "")
        .replaceAll("(?<=.)[A-Z]", "-$0")
        .toLowerCase(Locale.ROOT);
  }
}
