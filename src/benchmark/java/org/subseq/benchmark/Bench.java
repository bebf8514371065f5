package org.subseq.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.subseq.benchmark.Stopwatch.Kind;
import org.subseq.solver.Budget;
import org.subseq.solver.Budgets;
import org.subseq.solver.Solution;

/**
 * What a {@link Suite} declares its rows on, and measures them with.
 *
 * <p>Timed work returns a {@code Solution}, or a value such as a length whose text is the same in
 * every run: a comparison reports two builds that answer differently.
 */
public final class Bench {
  /** A result with the time that it took. */
  public record Timed<T>(T result, double seconds) {}

  /** A declared row. */
  public record Row(String name, boolean isLong, Supplier<Figure> measurement) {}

  private final Data data;
  private final String python;
  private final boolean cpuTime;
  private final Stopwatch stopwatch;
  private final List<Row> declared = new ArrayList<>();
  private @Nullable Path release;
  private @Nullable Path records;

  public Bench(Data data, String python, boolean cpuTime, Stopwatch stopwatch) {
    this.data = data;
    this.python = python;
    this.cpuTime = cpuTime;
    this.stopwatch = stopwatch;
  }

  /** Returns the rows of a suite, not yet measured. */
  public List<Row> rowsOf(String suite) {
    declared.clear();
    Suite.named(suite).declare(this);
    return List.copyOf(declared);
  }

  /** Declares a row, whose name is unique in its suite. */
  public void row(String name, Supplier<Figure> measurement) {
    declared.add(new Row(name, false, measurement));
  }

  /** Declares a row that runs only with {@code --long}, as it takes half a minute or more. */
  public void longRow(String name, Supplier<Figure> measurement) {
    declared.add(new Row(name, true, measurement));
  }

  public Data data() {
    return data;
  }

  /** Returns whether times are processor time rather than by the clock. */
  public boolean cpuTime() {
    return cpuTime;
  }

  /** Times Subseq's work on the calling thread. */
  public <T> Timed<T> warm(Supplier<T> work) {
    return stopwatch.measure(Kind.WARM, () -> time(this::seconds, work));
  }

  /**
   * Times work that starts threads. Its processor time is that of the whole JVM, the compiler's
   * too, so a first run never counts, however long it takes.
   */
  public <T> Timed<T> warmWithThreads(Supplier<T> work) {
    DoubleSupplier clock = cpuTime ? Bench::processSeconds : this::seconds;
    time(clock, work);
    return stopwatch.measure(Kind.WARM, () -> time(clock, work));
  }

  /** Times one run, such as an instance of a set. */
  public <T> Timed<T> once(Supplier<T> work) {
    return stopwatch.measure(Kind.PART, () -> time(this::seconds, work));
  }

  /** Times a peer in Java. It {@linkplain #endComparison ends a comparison}, so it comes last. */
  public <T> Timed<T> warmPeer(Supplier<T> work) {
    endComparison("it times a peer first");
    return warm(work);
  }

  /** Returns RapidFuzz. It {@linkplain #endComparison ends a comparison}, so it comes last. */
  public RapidFuzz rapidFuzz() {
    endComparison("it times a peer first");
    return new RapidFuzz(python, cpuTime);
  }

  /** Returns parasail and stretcher, which end a comparison likewise. */
  public AlignmentPeers alignmentPeers() {
    endComparison("it times a peer first");
    return new AlignmentPeers(python, cpuTime);
  }

  /** Runs {@code subseq ARGUMENTS INPUT} in a JVM of its own, on a file with the given text. */
  public Program.Run program(int heapMegabytes, String input, String... arguments) {
    return program(heapMegabytes, List.of(input), arguments);
  }

  /** Does so on a file that is too large for one string, and comes in pieces. */
  public Program.Run program(int heapMegabytes, Iterable<String> input, String... arguments) {
    Program program = new Program(Jvm.thisBuild(), heapMegabytes, cpuTime);
    return new Program.Run(
        heapMegabytes, stopwatch.measure(Kind.COLD, () -> program.run(input, arguments)));
  }

  /** Does so with the jar of {@code --release}. It ends a comparison, so it comes last. */
  public Program.Run releaseProgram(int heapMegabytes, String input, String... arguments) {
    endComparison("it times another build");
    if (release == null) {
      throw new Absent("the jar of release 1.0.0 (see --release)");
    }
    return new Program.Run(
        heapMegabytes, new Program(release, heapMegabytes, cpuTime).run(List.of(input), arguments));
  }

  /** Names the jar of an earlier release, for the rows whose target is set against it. */
  public Bench withRelease(@Nullable Path jar) {
    release = jar;
    return this;
  }

  /** Names the file to which results on instances with a published record are added. */
  public Bench withRecords(@Nullable Path file) {
    records = file;
    return this;
  }

  /** Adds a result to that file, if there is one, and returns it. */
  public RecordResult keep(RecordResult result) {
    if (records != null) {
      result.appendTo(records);
    }
    return result;
  }

  /** Runs a solver once, on all cores and with a time limit, which ends a comparison. */
  public Solution onAllCores(int seconds, Function<Budget, Solution> solver) {
    endComparison("it runs to a time limit");
    int cores = Runtime.getRuntime().availableProcessors();
    return Budgets.onThreads(cores, Duration.ofSeconds(seconds), solver);
  }

  /** Returns the most bytes that the work keeps alive, as {@link LiveHeap} measures them. */
  public long heap(Supplier<?> work) {
    endComparison("it measures memory");
    return LiveHeap.peak(work);
  }

  /**
   * Says that the rest of this row tells nothing about a build's speed, as when it runs to a time
   * limit. A comparison leaves the row here; otherwise nothing happens.
   */
  public void endComparison(String reason) {
    stopwatch.endComparison(reason);
  }

  /** Reads the clock that times the calling thread. */
  public double seconds() {
    long nanos =
        cpuTime ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() : System.nanoTime();
    return (double) nanos / 1e9;
  }

  /** Stops the benchmark if two contenders disagree, since a wrong answer has no speed. */
  public static void agree(Object one, Object other) {
    if (!Objects.equals(one, other)) {
      throw new IllegalStateException("The results differ: " + one + " and " + other);
    }
  }

  static double processSeconds() {
    return (double) ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  private static <T> Timed<T> time(DoubleSupplier clock, Supplier<T> work) {
    double started = clock.getAsDouble();
    T result = work.get();
    return new Timed<>(result, Math.max(1e-9, clock.getAsDouble() - started));
  }
}
