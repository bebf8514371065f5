package org.subseq.operation.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120) // Only turns a hang into a failure.
class SharedMemoryTest {
  @Test
  void aRowThatFindsTheMemoryTakenStartsAgainAlone() {
    SharedMemory memory = new SharedMemory(100 << 20);
    CompletableFuture<Void> taken = new CompletableFuture<>();
    CompletableFuture<Void> refused = new CompletableFuture<>();
    Thread other =
        new Thread(
            () ->
                memory.run(
                    claim -> {
                      claim.resize(80 << 20);
                      taken.complete(null);
                      return refused.join();
                    }));
    other.start();
    taken.join();
    AtomicInteger attempts = new AtomicInteger();
    int finishedIn =
        memory.run(
            claim -> {
              attempts.incrementAndGet();
              try {
                claim.resize(memory.allowance());
              } finally {
                refused.complete(null);
              }
              return attempts.get();
            });
    assertThat(finishedIn).isEqualTo(2);
  }
}
