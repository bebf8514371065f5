package org.subseq.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.subseq.solver.Budget;

/** Starts a class of the benchmark in a new JVM, with a chosen build of Subseq. */
public final class Jvm {
  private Jvm() {}

  /** Returns the build of Subseq that this JVM runs. */
  public static Path thisBuild() {
    return locationOf(Budget.class);
  }

  /** Returns the command, to which the caller adds the arguments of {@code main}. */
  public static List<String> command(Path build, Class<?> main, List<String> options) {
    Stream<Path> benchmarkAndLibraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(entry -> !isThisBuild(entry));
    String classPath =
        Stream.concat(Stream.of(build), benchmarkAndLibraries)
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath, main.getName()));
    return command;
  }

  /** Left on the class path, this build would supply the classes that another one lacks. */
  private static boolean isThisBuild(Path entry) {
    try {
      return Files.exists(entry) && Files.isSameFile(entry, thisBuild());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
