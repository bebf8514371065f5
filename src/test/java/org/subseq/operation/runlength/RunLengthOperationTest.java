package org.subseq.operation.runlength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.operation.Collected;
import org.subseq.operation.Fixtures;
import org.subseq.operation.OutputRow;
import org.subseq.operation.sequences.Selection;
import org.subseq.operation.sequences.SequenceSettings;
import org.subseq.operation.subsequence.SubsequenceSettings;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.sequence.Notation;
import org.subseq.solver.runlength.RunLengthLcs;

class RunLengthOperationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H5 C2 E4|H5 T1 C2 E4|H2 C2 E1|4..8|4..5,7..9",
        "C1 H2 E3 H2|C1 H4|H3|2..3,7|2..4",
        "H2 C3 H2 C2 H9|H2 C3 H2 C2 H9|H1 C2 H1|7..10|7..10"
      })
  void marksTheMotifInBothSequences(
      String first, String second, String motif, String inFirst, String inSecond) {
    SequenceSettings runs = Fixtures.sequences(new Selection.TwoColumns("a", "b"), Notation.RUNS);
    RunLengthOperation operation =
        new RunLengthOperation(
            SubsequenceSettings.of(runs), List.of(motif), null, RunLengthLcs.Method.AUTO, false);
    OutputRow row =
        Collected.of(operation, Fixtures.table("a|b", first + "|" + second)).rows(0).get(0);
    assertThat(((SubsequenceScene) row.scene().orElseThrow().get()).tracks())
        .flatExtracting(SubsequenceScene.Track::marks)
        .extracting(mark -> mark.label() + " at " + mark.positions())
        .containsExactly(motif + " at " + inFirst, motif + " at " + inSecond);
  }
}
