package org.subseq.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.subseq.cli.Main;

/** Starts a build of Subseq as users do: through the launcher, after its first run. */
public final class Launcher {
  /** By build, a copy beside which the launcher may keep its archive. */
  private static final Map<Path, Path> INSTALLED = new HashMap<>();

  private Launcher() {}

  /** Returns the command, to which the caller adds the arguments. Loose classes start plainly. */
  public static synchronized List<String> command(Path build, List<String> options) {
    return Files.isDirectory(build)
        ? Jvm.command(build, Main.class, options)
        : launching(INSTALLED.computeIfAbsent(build, Launcher::install), options);
  }

  private static List<String> launching(Path jar, List<String> options) {
    return new ArrayList<>(
        List.of(
            "env",
            "JAVA_HOME=" + System.getProperty("java.home"),
            "JAVA_TOOL_OPTIONS=" + String.join(" ", options),
            "SUBSEQ_JAR=" + jar,
            "release/bin/subseq"));
  }

  private static Path install(Path build) {
    try {
      Path folder = Files.createTempDirectory("subseq");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
      Path jar = Files.copy(build, folder.resolve("subseq.jar"));
      List<String> first = launching(jar, List.of());
      first.add("--version");
      Bench.agree(0, new ProcessBuilder(first).start().waitFor());
      return jar;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
