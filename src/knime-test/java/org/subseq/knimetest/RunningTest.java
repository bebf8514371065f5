package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Progress, Cancel, limits and threads. All nodes share this code. */
class RunningTest extends InWorkflow {
  /** One pair that takes minutes. */
  private Step longRow() throws Exception {
    Table pair = Table.of("first|second", randomDna(1, 4_000_000) + "|" + randomDna(2, 4_000_000));
    return Node.LCS.addTo(workflow, workflow.add(pair));
  }

  @Test
  void progressMovesAndCancelStopsTheWorkInsideOneLongRow() throws Exception {
    Step step = longRow().set("'timeLimit':3600,'method':'BIT_PARALLEL'");
    CountDownLatch moved = new CountDownLatch(1);
    step.container()
        .addProgressListener(
            event -> {
              Double fraction = event.getNodeProgress().getProgress();
              if (fraction != null && fraction > 0 && fraction < 1) {
                moved.countDown();
              }
            });
    workflow.manager().executeUpToHere(step.id());
    assertThat(moved.await(1, TimeUnit.MINUTES)).as("progress").isTrue();

    workflow.manager().cancelExecution(step.container());
    assertThat(workflow.manager().waitWhileInExecution(10, TimeUnit.SECONDS)).isTrue();
    assertThat(step.container().getNodeContainerState().isConfigured()).isTrue();
    assertThat(step.message()).containsIgnoringCase("cancel");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("subseq-")) {
        thread.join(10_000);
        assertThat(thread.isAlive()).as("a worker after Cancel").isFalse();
      }
    }
  }

  @Test
  void aRowPastItsTimeLimitGetsANoteAndAWarning() throws Exception {
    for (String limit :
        new String[] {"'timeLimit':0.05", "'limitTotalTime':true,'totalTimeLimit':0.05"}) {
      Step step = longRow().set(limit);
      assertThat(step.table().column("Status").get(0)).isIn("best found", "unknown");
      assertThat(step.table().column("Note").get(0)).contains("time");
      assertThat(step.message()).startsWith("Row ");
    }
  }

  @Test
  void rowsKeepTheirOrderOnAnyNumberOfThreads() throws Exception {
    String[] rows =
        IntStream.range(0, 300)
            .mapToObj(
                row -> row + "|" + randomDna(row, 1 + row * 37 % 900) + "|" + randomDna(-row, 200))
            .toArray(String[]::new);
    Step step = Node.LCS.addTo(workflow, workflow.add(Table.of("id|first|second", rows)));
    Table alone = step.set("'threads':1").table();
    assertThat(alone.column("id"))
        .isEqualTo(IntStream.range(0, 300).mapToObj(String::valueOf).toList());
    assertThat(step.set("'threads':8").table()).isEqualTo(alone);
  }
}
