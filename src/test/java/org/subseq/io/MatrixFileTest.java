package org.subseq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# made by hand\n   A  C  G\nA  4 -1  0\nC -1  9 -3\nG  0 -3  6\n",
        "\uFEFF,A,C,G\r\nA,4,-1,0\r\nC,-1,9,-3\r\nG,0,-3,6\r\n,,,\r\n",
        "aa;A;C;G\nA;4;-1;0\nC;-1;9;-3\nG;0;-3;6",
        "\"\",\"A\",\"C\",\"G\"\n\"G\",0,-3,6\n\"A\",4,-1,0\n\"C\",-1,9,-3",
        "\tA\tC\tG\nA\t4.0\t\u22121\t0\nC\t-1\t+9\t-3\nG\t0\t-3\t6",
        "A C G\nA 4\nC -1 9\nG 0 -3 6",
        "A C G\n4 -1 0\n-1 9 -3\n0 -3 6",
        "A C G\n\n4\n-1 9\n0 -3 6"
      })
  void everyLayoutGivesTheSameMatrix(String text) {
    MatrixFile matrix = MatrixFile.read(text, "m.txt");
    assertThat(matrix.labels()).containsExactly("A", "C", "G");
    assertThat(matrix.scores())
        .containsExactly(List.of(4, -1, 0), List.of(-1, 9, -3), List.of(0, -3, 6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A C/A 1 0/C 0|3|1 scores instead of 2",
        "A C/A 1 0/C 0 1 2|3|3 scores instead of 2",
        "# note/A C/A 1 0.5/C 0 1|3|0.5",
        "A C/A 1 0/C O 1|3|whole number",
        "A C/A 1 0/G 0 1|3|heads no column",
        "A C/A 1 0/A 0 1|3|second row",
        "A C G/A 1 0 0/C 0 1 0|1|has no row",
        "A C G/C 0 1 0/G 0 0 1|1|has no row",
        "A A/A 1 0/A 0 1|1|once",
        "1 -1/-1 1|1|once",
        "A C/A 1 0/C 0 1/C 0 1|4|too many",
        "A C/A 99999999999 0/C 0 1|2|1,000,000"
      })
  void aFaultIsNamedWithItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> MatrixFile.read(text.replace('/', '\n'), "m.txt"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("m.txt", "ine " + line, cause);
  }
}
