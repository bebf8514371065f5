package org.subseq.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;

@Timeout(120) // Only turns a hang into a failure.
class MeterTest {
  private final ExecutorService pool = Executors.newFixedThreadPool(2);
  private final List<Double> progress = new ArrayList<>();
  private final List<Long> memory = new ArrayList<>();

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  private Meter meter(Duration time, int threads) {
    Budget.Observer observer =
        new Budget.Observer() {
          @Override
          public void progress(double fraction) {
            progress.add(fraction);
          }

          @Override
          public void memory(long bytes) {
            memory.add(bytes);
          }
        };
    return new Meter(time, 1000, observer, new Cores(pool, threads));
  }

  @Test
  void aBudgetAndItsMeterAreOne() {
    Meter meter = Meter.unlimited();
    assertThat(Meter.of(meter.budget())).isSameAs(meter);
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Meter.unlimited().check()).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void partsRunAtOnceAndAddUp() {
    Meter meter = meter(Duration.ofHours(1), 3);
    Phaser together = new Phaser(3);
    List<Integer> results;
    try (Meter.Scope half = meter.stage(0, 0.5)) {
      results =
          meter.fork(
              3,
              (index, own) -> {
                own.reserve(100);
                own.spend(10);
                together.arriveAndAwaitAdvance();
                return index * index;
              });
    }
    assertThat(results).containsExactly(0, 1, 4);
    assertThat(meter.spent()).isEqualTo(30);
    assertThat(progress).isSorted().endsWith(0.5);
    assertThat(memory).contains(300L).endsWith(0L);
  }

  @Test
  void oneThreadDoesAllPartsItself() {
    assertThat(meter(Duration.ofHours(1), 1).fork(4, (index, own) -> Thread.currentThread()))
        .containsOnly(Thread.currentThread());
  }

  @Test
  void aPartThatFindsTheMemoryTakenRunsAgainAlone() {
    Meter meter = meter(Duration.ofHours(1), 2);
    meter.reserve(100);
    Phaser bothTried = new Phaser(2);
    AtomicInteger attempts = new AtomicInteger();
    List<Long> left =
        meter.fork(
            2,
            (index, own) -> {
              boolean early = attempts.incrementAndGet() <= 2;
              own.spend(7);
              try {
                own.reserve(600);
              } finally {
                if (early) {
                  bothTried.arriveAndAwaitAdvance();
                }
              }
              return own.memoryLeft();
            });
    assertThat(left).containsExactly(300L, 300L);
    assertThat(attempts).hasValue(3);
    assertThat(meter.spent()).isEqualTo(14);
    assertThat(memory).allMatch(bytes -> bytes <= 1000);
  }

  @Test
  void partsKeepTheDeadline() {
    assertThatThrownBy(() -> meter(Duration.ZERO, 2).fork(2, (index, own) -> spin(own)))
        .isInstanceOf(LimitReached.class);
  }

  @Test
  void anInterruptOfTheOwnerStopsEveryPart() {
    Thread owner = Thread.currentThread();
    CompletableFuture<Void> helping = new CompletableFuture<>();
    AtomicInteger stopped = new AtomicInteger();
    Meter.Part<Integer> part =
        (index, own) -> {
          if (Thread.currentThread().equals(owner)) {
            helping.join();
            owner.interrupt();
            return 0;
          }
          helping.complete(null);
          try {
            return spin(own);
          } finally {
            stopped.incrementAndGet();
          }
        };
    assertThatThrownBy(() -> meter(Duration.ofHours(1), 2).fork(2, part))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).hasValue(1);
  }

  private static int spin(Meter meter) {
    while (true) {
      meter.check();
    }
  }
}
