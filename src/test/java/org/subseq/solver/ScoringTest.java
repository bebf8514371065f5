package org.subseq.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ScoringTest {
  @Test
  void thePublishedMatricesHaveTheirValues() {
    assertThat(SubstitutionMatrix.names()).hasSize(65).contains("BLOSUM45", "BLOSUM100", "PAM20");
    for (String name : SubstitutionMatrix.names()) {
      SubstitutionMatrix matrix = SubstitutionMatrix.named(name);
      assertThat(matrix.score('W', 'w')).as(name).isEqualTo(matrix.highest());
      assertThat(matrix.score('U', 'L')).isEqualTo(matrix.score('L', 'X'));
      assertThat(matrix.score('*', 'A')).isEqualTo(matrix.lowest());
    }
    assertThat(SubstitutionMatrix.named("blosum62").score('F', 'Y')).isEqualTo(3);
    assertThat(SubstitutionMatrix.named("PAM250").score('C', 'W')).isEqualTo(-8);
  }

  @Test
  void aNucleotideCodeHasTheMeanScoreOfItsBases() {
    SubstitutionMatrix matrix = SubstitutionMatrix.nucleotides(5, -4);
    assertThat(matrix.score('A', 'R')).isEqualTo(1);
    assertThat(matrix.score('C', 'R')).isEqualTo(-4);
    assertThat(matrix.score('n', 'G')).isEqualTo(-2);
    assertThat(matrix.score('u', 'T')).isEqualTo(5);
    assertThat(matrix.knows('E')).isFalse();
  }

  @Test
  void aNegativeSymbolNeverMatches() {
    assertThat(SubstitutionMatrix.identity(1, -2).score(-1, -1)).isEqualTo(-2);
    assertThat(Scoring.PROTEINS.matrix().score(-1, -1)).isEqualTo(-4);
  }

  @Test
  void aMatrixHasARowForEachSymbolOfTheFirstSequence() {
    int[][] scores = {{1, 2}, {3, 4}};
    assertThat(SubstitutionMatrix.of("own", new int[] {7, 9000}, scores).score(7, 9000))
        .isEqualTo(2);
  }

  @Test
  void senselessValuesAreRefused() {
    SubstitutionMatrix matrix = Scoring.PROTEINS.matrix();
    assertThatIllegalArgumentException().isThrownBy(() -> Scoring.of(matrix, -11, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> SubstitutionMatrix.identity(2, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> SubstitutionMatrix.identity(1 << 30, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> SubstitutionMatrix.named("BLOSUM63"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SubstitutionMatrix.of("own", new int[] {1, 1}, new int[2][2]));
  }
}
