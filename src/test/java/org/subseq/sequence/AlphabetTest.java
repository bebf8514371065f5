package org.subseq.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class AlphabetTest {
  private final Alphabet letters = new Alphabet(ReadingRules.of(Notation.LETTERS));
  private final Alphabet tokens = new Alphabet(ReadingRules.of(Notation.TOKENS));

  static String spelled(Sequence sequence) {
    StringBuilder text = new StringBuilder();
    sequence.spell(0, sequence.length(), text);
    return text.toString();
  }

  @Test
  void skipsGapsAndWhiteSpaceOfAnyKindButKeepsSpelling() {
    Sequence sequence = letters.read("a-C.\tg*\r\n\u00a0T\u200b🧬");
    assertThat(sequence.symbols()).containsExactly('A', 'C', 'G', 'T', 0x1F9EC);
    assertThat(spelled(sequence)).isEqualTo("aCgT🧬");
  }

  @Test
  void remarksOnCaseOnlyWhenItMergedTwoSymbols() {
    assertThat(letters.read("acgt").length()).isEqualTo(4);
    assertThat(letters.remarks()).isEmpty();
    assertThat(letters.read("TT").length()).isEqualTo(2);
    assertThat(letters.remarks())
        .extracting(ReadingRemark::text)
        .containsExactly("Case is ignored, so t and T count as one symbol");
  }

  @Test
  void rulesChainAndIgnoreCase() {
    Alphabet alphabet =
        new Alphabet(
            new ReadingRules(
                Notation.LETTERS, false, "x", List.of("u = t", "T=W, W=U"), List.of("nR"), false));
    assertThat(alphabet.read("UtWXNr-").symbols()).containsExactly('W', 'W', 'W', -1, -1, '-');
  }

  @Test
  void anUnreadableRuleIsNamed() {
    for (String rule : List.of("UT", "U=", "AB=C")) {
      ReadingRules rules =
          new ReadingRules(Notation.LETTERS, false, "", List.of(rule), List.of(), false);
      assertThatThrownBy(() -> new Alphabet(rules)).hasMessageContaining('"' + rule + '"');
    }
  }

  @Test
  void tokensLoseOnlyTheirLeadingSign() {
    Sequence sequence = tokens.read("+trnH-GUG, -RBCL;rbcL - trnh-gug");
    int[] symbols = sequence.symbols();
    assertThat(symbols).containsExactly(symbols[0], symbols[1], symbols[1], symbols[0]);
    assertThat(symbols[0]).isNotEqualTo(symbols[1]);
    assertThat(spelled(sequence)).isEqualTo("+trnH-GUG -RBCL rbcL trnh-gug");
    assertThat(tokens.name(symbols[0])).isEqualTo("trnH-GUG");
  }

  @Test
  void keptStrandsDifferAndFlip() {
    Alphabet alphabet =
        new Alphabet(new ReadingRules(Notation.TOKENS, false, "", List.of(), List.of(), true));
    Sequence sequence = alphabet.read("x -y +z");
    assertThat(sequence.symbols()).doesNotContain(alphabet.token("-x"), alphabet.token("y"));
    assertThat(sequence.otherStrand(alphabet).symbols())
        .isEqualTo(alphabet.read("-z y -x").symbols());
  }

  @Test
  void otherStrandKnowsIupacCodesAndRna() {
    assertThat(spelled(letters.read("AAcgTRN").otherStrand(letters))).isEqualTo("NYAcgTT");
    assertThat(spelled(letters.read("AUGC").otherStrand(letters))).isEqualTo("GCAU");
    assertThat(spelled(letters.read("A^3 C^2", Notation.RUNS).otherStrand(letters)))
        .isEqualTo("GGTTT");
    assertThatThrownBy(() -> letters.read("ACPT").otherStrand(letters))
        .hasMessageContaining("P at position 3");
  }
}
