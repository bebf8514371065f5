package org.subseq.solver.runlength.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.solver.runlength.Expanded.runs;
import static org.subseq.solver.runlength.Expanded.string;

import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.runlength.Expanded;
import org.subseq.solver.runlength.Runs;
import org.subseq.solver.runlength.internal.edges.EdgeSweep;
import org.subseq.solver.runlength.internal.table.CompressedTable;

/** Both ways of keeping the prefix table give every entry of the plain one. */
class TablesTest {
  @Test
  void compressedTableHasThePapersFirstFigure() {
    CompressedTable table =
        new CompressedTable(string(runs("b3 a4")), string(runs("a4 b3 a2")), Meter.unlimited());
    assertThat(IntStream.rangeClosed(1, 9).map(column -> table.length(3, column)))
        .containsExactly(0, 0, 0, 0, 1, 2, 3, 3, 3);
    assertThat(IntStream.rangeClosed(1, 9).map(column -> table.length(7, column)))
        .containsExactly(1, 2, 3, 4, 4, 4, 4, 4, 5);
  }

  @Property(tries = 300, seed = "1")
  void everyEntryIsThatOfThePlainTable(@ForAll Random random) {
    int letters = 2 + random.nextInt(3);
    Runs first = Expanded.random(random, 25, letters, 1 + random.nextInt(30));
    Runs second = Expanded.random(random, 25, letters, 1 + random.nextInt(30));
    int[] rows = Expanded.symbols(first);
    int[] columns = Expanded.symbols(second);
    Meter meter = Meter.unlimited();
    CompressedTable table = new CompressedTable(string(first), string(second), meter);
    EdgeSweep sweep = new EdgeSweep(string(first), new RunIndex(string(second), meter), meter);
    sweep.start(new Region(0, rows.length, 0, columns.length), 0);
    int[] plain = new int[columns.length + 1];
    int[] found = new int[columns.length + 1];
    for (int i = 1; i <= rows.length; i++) {
      int[] above = plain.clone();
      for (int j = 1; j <= columns.length; j++) {
        plain[j] =
            rows[i - 1] == columns[j - 1] ? above[j - 1] + 1 : Math.max(above[j], plain[j - 1]);
      }
      int row = i;
      Arrays.setAll(found, column -> table.length(row, column));
      assertThat(Arrays.mismatch(found, plain)).as("table, row %d", row).isNegative();
      if (random.nextInt(10) == 0 || row == rows.length) {
        LongUnaryOperator values = sweep.moveTo(row);
        Arrays.setAll(found, column -> (int) values.applyAsLong(column));
        assertThat(Arrays.mismatch(found, plain)).as("edges, row %d", row).isNegative();
      }
    }
  }
}
