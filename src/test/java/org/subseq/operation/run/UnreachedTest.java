package org.subseq.operation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.subseq.cli.Invocation;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.Row;
import org.subseq.io.Table;
import org.subseq.operation.FileAccess;
import org.subseq.operation.Fixtures;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Inputs;
import org.subseq.operation.Limits;
import org.subseq.operation.Output;
import org.subseq.operation.OutputRow;
import org.subseq.operation.lcs.LcsOperation;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.sequence.Notation;
import org.subseq.solver.lcs.Lcs;

class UnreachedTest {
  @Test
  void pairsBeyondTheTotalLimitCanBeLeftOut() {
    String fasta = ">\nACGTTGCA\n>\nACGUUGCA\n".repeat(10_000);
    Invocation run =
        Invocation.of(fasta, "lcs", "--total-time-limit", "1e-9", "--omit-unreached", "-");
    assertThat(run.rows()).isEmpty();
    assertThat(run.err())
        .contains("after 0 of 199,990,000 pairs; the others were left out", "--same U=T");
  }

  @Test
  void aRunThatEndsInTimeLosesNothing() {
    Invocation run =
        Invocation.of(">a\nAC\n>b\nAG\n", "lcs", "--total-time-limit=600", "--omit-unreached", "-");
    assertThat(run.column("Status")).containsExactly("optimal");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theCostOfListingThemIsSaidBeforeTheFirstRow() {
    Header header = Header.ofText("the table", List.of("sequence"));
    Row row = Row.of("1", List.of(new Cell.Text("ACGT")));
    SubsequenceSettings pairs =
        new SubsequenceSettings(
            Fixtures.sequences(new Selection.AllPairs(null), Notation.LETTERS),
            false,
            false,
            false,
            false);
    Job job =
        new Job(
            new LcsOperation(pairs, Lcs.Method.AUTO).plan(Inputs.of(header), FrontEnd.DIALOG),
            new Limits(60, 1, 1));
    List<String> heard = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public Consumer<OutputRow> open(int index, Output output) {
            throw new CancellationException();
          }

          @Override
          public void warnOfListing(Unreached unreached) {
            heard.add(unreached.cost(FrontEnd.DIALOG));
          }
        };
    Inputs<Table> table = Inputs.of(Table.of(header, Collections.nCopies(50_000, row)));
    assertThatThrownBy(() -> job.run(table, FileAccess.LOCAL, listener))
        .isInstanceOf(CancellationException.class);
    assertThat(heard)
        .singleElement()
        .asString()
        .contains("1,249,975,000 pairs", "83 min and 112 GB", "Leave out what is not reached");
  }
}
