package org.subseq.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;

/**
 * A standalone master and two workers of one core each, every one a process, with this JVM as the
 * driver. All listen on the loopback address only, and none has a web or REST server. The executors
 * have only Spark's libraries, and get the packaged jar as a real cluster's do.
 */
final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int WORKERS = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Path BUILD = Path.of(System.getProperty("build.folder")).toAbsolutePath();

  private final Path home;
  private final List<Process> workers = new CopyOnWriteArrayList<>();
  private final List<Process> started = new CopyOnWriteArrayList<>();
  private final String master;
  private final SparkSession spark;

  /** Starts it in an empty folder, which gets the logs. */
  Cluster(Path home) throws IOException {
    this.home = home;
    Runtime.getRuntime().addShutdownHook(new Thread(() -> started.forEach(Cluster::kill)));
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String library :
        Files.readString(BUILD.resolve("libraries")).split(File.pathSeparator, -1)) {
      Files.createSymbolicLink(jars.resolve(Path.of(library).getFileName()), Path.of(library));
    }
    start("org.apache.spark.deploy.master.Master");
    await("the master", () -> addressIn(log(0)).find());
    master = addressIn(log(0)).results().findFirst().orElseThrow().group();
    spark =
        SparkSession.builder()
            .config(
                onLoopback(master)
                    .setJars(new String[] {BUILD.resolve("subseq-spark.jar").toString()})
                    .set("spark.locality.wait", "0")
                    .set("spark.shuffle.io.retryWait", "1s"))
            .getOrCreate();
    fill();
  }

  /** Returns the settings of a driver that nothing outside this machine can reach. */
  static SparkConf onLoopback(String master) {
    return new SparkConf()
        .setAppName("Subseq's tests")
        .setMaster(master)
        .set("spark.driver.host", LOOPBACK)
        .set("spark.driver.bindAddress", LOOPBACK)
        .set("spark.ui.enabled", "false");
  }

  SparkSession spark() {
    return spark;
  }

  /** Kills the older worker and its executor, without a word to anyone. */
  void killWorker() {
    kill(workers.remove(0));
  }

  /** Starts the workers that are missing, and waits for their executors. */
  void fill() throws IOException {
    while (workers.size() < WORKERS) {
      String folder = home.resolve("work-" + started.size()).toString();
      workers.add(
          start(
              "org.apache.spark.deploy.worker.Worker",
              "-c",
              "1",
              "-m",
              "1g",
              "-d",
              folder,
              master));
    }
    await("the executors", () -> spark.sparkContext().getExecutorIds().size() == WORKERS);
  }

  @Override
  public void close() {
    try {
      spark.stop();
    } finally {
      started.forEach(Cluster::kill);
    }
  }

  private Process start(String main, String... arguments) throws IOException {
    String java = System.getProperty("java.home");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(java, "bin", "java").toString(),
                "@src/spark/java-options",
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                BUILD.resolve("test-classes") + File.pathSeparator + home.resolve("jars/*"),
                main,
                "--host",
                LOOPBACK,
                "--port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log(started.size()).toFile());
    Map<String, String> environment = builder.environment();
    environment.put("JAVA_HOME", java);
    environment.put("SPARK_HOME", home.toString());
    // A worker wants it named, but does not use it where there is a folder of jars.
    environment.put("SPARK_SCALA_VERSION", "any");
    environment.put("SPARK_LOCAL_DIRS", home.resolve("scratch").toString());
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private Path log(int process) {
    return home.resolve("process-" + process + ".log");
  }

  private static Matcher addressIn(Path log) {
    try {
      return Pattern.compile("spark://127\\.0\\.0\\.1:\\d+(?=\\s)").matcher(Files.readString(log));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void await(String what, BooleanSupplier ready) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!ready.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new IllegalStateException("Waited in vain for " + what + "; see the logs in " + home);
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> executors = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
