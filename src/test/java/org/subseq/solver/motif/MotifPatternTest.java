package org.subseq.solver.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.solver.Exhaustive;

class MotifPatternTest {
  @Property(tries = 1000, seed = "1")
  void matchesWhereARegularExpressionDoes(@ForAll long seed) {
    Random random = new Random(seed);
    String text = PatternRules.randomText(random, 3, 5, true);
    int[] sequence = Exhaustive.random(random, random.nextInt(16), 3);
    Pattern regex = PatternRules.regex(text);
    List<PatternMatch> expected = new ArrayList<>();
    for (int start = 0; start < sequence.length; start++) {
      for (int end = start + 1; end <= sequence.length; end++) {
        if (PatternRules.matches(regex, Exhaustive.text(sequence), start, end)) {
          expected.add(new PatternMatch(start, end, 0));
        }
      }
    }
    assertThat(MotifPattern.parse(text).matches(sequence)).as(text).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Cx(2,4)C{P};       C-x(2,4)-C-{P}
          C - x(2, 4) - C.;  C-x(2,4)-C
          GxGxxG;            G-x-G-x-x-G
          C-X-X(2)-C;        C-x-x(2)-C
          HXD;               HXD
          G^AATTC;           GAATTC
          G/GATCC;           GGATCC
          GGTCTC(1/5);       GGTCTC
          <M-[S,T](2)>.;     <M-[ST](2)>
          R-L-[G>];          RLG or R-L>
          """)
  void readsTheFormsThatPeopleWrite(String typed, String meant) {
    assertThat(MotifPattern.anyOf(MotifPattern.parse(typed).variants())).hasToString(meant);
  }

  @Test
  void anXAmongSmallLettersIsALetter() {
    assertThat(MotifPattern.parse("axb").asMotif()).hasValue(Motif.of('a', 'x', 'b'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C-x(2,4-C;       the ( at character 4 is not closed
          C-x(4,2)-C;      the ( at character 4 must give the smaller count first
          C-x(2-4)-C;      the ( at character 4 must hold a count
          C-(2)-C;         the ( at character 3 must directly follow a letter
          C-x{2,4}-C;      the { at character 4 lists forbidden letters
          C-{P-C;          the { at character 3 is not closed
          C-P};            the } at character 4 has no {
          C-[]-C;          the class at character 3 is empty
          C-[^P];          the ^ at character 4 does not negate
          C-<A;            the < at character 3 must come first
          C>-A;            the A at character 4 follows the >
          x(0,3);          all of it is optional
          C-x(500000);     its counts add 499999 places, more than the limit of 10000
          C-x(99999999999); the ( at character 4 holds a count above the limit
          """)
  void aFaultIsNamedWithItsPlace(String typed, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MotifPattern.parse(typed))
        .withMessageStartingWith(message);
  }
}
