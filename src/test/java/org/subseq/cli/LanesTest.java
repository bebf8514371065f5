package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lengths that are computed in lanes equal those that come with solutions, one by one. */
class LanesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"--threads 1", "--both-strands", "--best 2", "--shuffles 2", "--both-orders"})
  void theTableIsTheSame(String options) {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("id,sequence\nmissing,\nruns,A^90\nodd,AC!T\n");
    for (int row = 0; row < 50; row++) {
      table.append('s').append(row).append(',');
      random
          .ints(random.nextInt(1, row % 2 == 0 ? 30 : 150), 0, 4)
          .forEach(base -> table.append("ACGT".charAt(base)));
      table.append('\n');
    }
    List<Map<String, String>> alone = rows(table, options);
    List<Map<String, String>> together = rows(table, options + " --length-only");
    assertThat(together).hasSameSizeAs(alone);
    for (int row = 0; row < alone.size(); row++) {
      assertThat(alone.get(row)).containsAllEntriesOf(together.get(row));
    }
  }

  private static List<Map<String, String>> rows(StringBuilder table, String options) {
    String[] arguments =
        Stream.of(("lcs --column sequence " + options + " -").split(" ")).toArray(String[]::new);
    return Invocation.of(table.toString(), arguments).rows();
  }
}
