package org.subseq.browser;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A headless Chromium or Chrome, which the scripts in {@code src/viewer/test} drive: the one that
 * SUBSEQ_BROWSER names, or one on the PATH.
 */
public record Chromium(Path program) {
  public static final String ABSENT =
      "The viewer was NOT tried in a browser: put chromium on the PATH, or set SUBSEQ_BROWSER";

  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  public static Optional<Chromium> find() {
    String chosen = System.getenv("SUBSEQ_BROWSER");
    if (chosen != null && !chosen.isEmpty()) {
      return Optional.of(new Chromium(Path.of(chosen)));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Chromium::new);
  }

  /** Runs a script, by its name without {@code .ts}, and returns the lines that it prints. */
  public List<String> run(String script, List<String> arguments) {
    String npm = File.separatorChar == '\\' ? "npm.cmd" : "npm";
    call(Stream.of(npm, "run", "--silent", "bundle-tests"));
    Stream<String> node = Stream.of("node", "node_modules/.cache/tests/" + script + ".js");
    return call(Stream.concat(node, arguments.stream())).lines().toList();
  }

  private String call(Stream<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command.toList());
    builder.environment().put("SUBSEQ_BROWSER", program.toString());
    try {
      Process process = builder.directory(new File("src/viewer")).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(output);
      }
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
