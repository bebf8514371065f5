package org.subseq.benchmark.compare;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.subseq.benchmark.Jvm;
import org.subseq.benchmark.Stopwatch.Kind;

/** The handle on a {@link Worker}. */
final class WorkerProcess implements Contender, AutoCloseable {
  /**
   * A worker waits for its compiler, so that a busy machine does not leave it in slow code for
   * longer. Most of the heap that it uses is mapped beforehand, so that no row pays for that. The
   * JVM's own messages stay out of the replies.
   */
  private static final List<String> OPTIONS =
      List.of(
          "-Xbatch",
          "-Xmn256m",
          "-Xms640m",
          "-Xmx2g",
          "-XX:+AlwaysPreTouch",
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr");

  private final Process process;
  private final PrintWriter orders;
  private final BufferedReader replies;

  WorkerProcess(Path build, Path data, String suite) {
    List<String> command = Jvm.command(build, Worker.class, OPTIONS);
    command.addAll(List.of(data.toString(), suite));
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    orders = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
    replies = process.inputReader(StandardCharsets.UTF_8);
  }

  @Override
  public Stop start(String row) {
    String[] reply = ask(row);
    return reply[0].equals("ready")
        ? new Stop(Optional.of(Kind.valueOf(reply[1])), "")
        : new Stop(Optional.empty(), reply[1]);
  }

  @Override
  public Turn run() {
    String[] figures = ask("run")[1].split(" ", -1);
    return new Turn(
        Double.parseDouble(figures[0]),
        Double.parseDouble(figures[1]),
        Integer.parseInt(figures[2]));
  }

  @Override
  public Stop next() {
    return start("next");
  }

  @Override
  public void close() {
    process.destroy();
  }

  /** Returns the reply's first word and the rest. */
  private String[] ask(String order) {
    orders.println(order);
    try {
      String line = replies.readLine();
      if (line == null) {
        throw new Fault(this, "Its JVM ended");
      }
      String[] reply = line.split(" ", 2);
      if (reply[0].equals("fault")) {
        throw new Fault(this, reply[1]);
      }
      return reply;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
