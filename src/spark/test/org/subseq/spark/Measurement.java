package org.subseq.spark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;

/**
 * The benchmark's run on a {@link Cluster}. Its arguments are a folder, a command that starts Spark
 * up, and the command to measure, both as {@link Commands} takes them and with the table in {@code
 * OUT/t}. It prints all processes' processor seconds, the driver's most live bytes, the number of
 * rows and the sum of their lengths.
 */
final class Measurement {
  private static final long FIRST_PAUSE_MILLIS = 250;

  private Measurement() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    var thread = Executors.newSingleThreadExecutor();
    try (Cluster cluster = new Cluster(Files.createTempDirectory(folder, "cluster"))) {
      Commands commands = new Commands(cluster.spark(), folder);
      commands.onSpark(arguments[1]);
      double before = secondsOfAll();
      Future<Commands.Outcome> run = thread.submit(() -> commands.onSpark(arguments[2]));
      long mostBytes = 0;
      double counting = 0;
      for (long pause = FIRST_PAUSE_MILLIS; !ends(run, pause); pause += pause / 10) {
        double started = seconds(ProcessHandle.current());
        mostBytes = Math.max(mostBytes, liveBytes());
        counting += seconds(ProcessHandle.current()) - started;
      }
      double seconds = secondsOfAll() - before - counting;
      String table = run.get().folder().resolve("t").toString();
      Row sums =
          cluster.spark().read().parquet(table).selectExpr("count(*)", "sum(Length)").first();
      System.out.println(seconds + " " + mostBytes + " " + sums.mkString(" "));
    } finally {
      thread.shutdown();
    }
  }

  private static boolean ends(Future<?> run, long millis) throws Exception {
    try {
      run.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static double secondsOfAll() {
    ProcessHandle driver = ProcessHandle.current();
    return Stream.concat(Stream.of(driver), driver.descendants())
        .mapToDouble(Measurement::seconds)
        .sum();
  }

  private static double seconds(ProcessHandle process) {
    return (double) process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1000;
  }
}
