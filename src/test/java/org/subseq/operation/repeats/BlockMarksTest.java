package org.subseq.operation.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.subseq.operation.subsequence.Answer.Mark;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.picture.subsequence.TestScenes;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.repeats.Repeats;

class BlockMarksTest {
  private final Random random = new Random(1);

  private String bases(int length) {
    return random
        .ints(length, 0, 4)
        .mapToObj(base -> "ACGT".substring(base, base + 1))
        .collect(Collectors.joining());
  }

  private static List<Mark> marks(String letters) {
    Sequence sequence = TestScenes.track("", letters).sequence();
    int[] symbols = sequence.symbols(0, sequence.length());
    return new BlockReport(
            sequence, Repeats.solve(symbols, Repeats.Method.AUTO, Budget.unlimited()).blocks())
        .marks();
  }

  @Test
  void aTractBehindHundredsOfChanceBlocksIsTheOneThatStandsOut() {
    List<Mark> marks = marks(bases(1500) + "CAG".repeat(40) + bases(900));

    assertThat(marks).hasSizeLessThanOrEqualTo(SubsequenceScene.MOST_MARKS).anyMatch(Mark::chance);
    assertThat(marks)
        .filteredOn(mark -> !mark.chance())
        .hasSizeBetween(39, 42)
        .allMatch(mark -> mark.label().matches("\\((CAG|AGC|GCA)\\)\\^\\d+"));
  }

  @Test
  void aTractOfMoreCopiesThanThereAreMarksHasOneForThemAll() {
    assertThat(marks("CA".repeat(700)))
        .singleElement()
        .satisfies(mark -> assertThat(mark.positions().count()).isEqualTo(1400));
  }

  @Test
  void randomSequencesSeldomHaveABlockThatStandsOut() {
    long loud =
        IntStream.range(0, 200)
            .filter(round -> marks(bases(200)).stream().anyMatch(mark -> !mark.chance()))
            .count();

    assertThat(loud).isLessThanOrEqualTo(10);
  }
}
