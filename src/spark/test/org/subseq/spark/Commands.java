package org.subseq.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.subseq.cli.Console;
import org.subseq.cli.Engine;
import org.subseq.cli.Main;

/** Runs commands on Spark and on the command line. */
record Commands(SparkSession spark, Path folder) {
  /** How a command ended, and the folder of its outputs. */
  record Outcome(int status, List<String> messages, Path folder) {}

  /** In a command, {@code IN/} stands for the folder and {@code OUT/} for a new one in it. */
  Outcome onSpark(String command) throws IOException {
    return run(command, Optional.of(request -> SparkMain.run(spark, request)));
  }

  Outcome here(String command) throws IOException {
    return run(command, Optional.empty());
  }

  private Outcome run(String command, Optional<Engine> engine) throws IOException {
    Path outputs = Files.createTempDirectory(folder, "out");
    String[] arguments =
        Stream.of(command.split(" "))
            .map(word -> word.replace("IN/", folder + "/").replace("OUT/", outputs + "/"))
            .toArray(String[]::new);
    StringWriter said = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintWriter(said),
            false,
            engine);
    int status = Main.run(console, arguments);
    return new Outcome(
        status, said.toString().replace(outputs + "/", "OUT/").lines().toList(), outputs);
  }
}
