package org.subseq.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
  private final Alphabet letters = new Alphabet(ReadingRules.of(Notation.LETTERS));

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">sp|P1 a protein -> 2\nMKTAYIAKQR\r\nQISFVKSHFS\n",
        "        1 MKTAYIAKQR\n       11 QISFVKSHFS",
        ">\nMKTAYIAKQRQISFVKSHFS",
        "MKTAYIAKQR 10\nQISFVKSHFS 20",
        "        10         20\nMKTAYIAKQR QISFVKSHFS"
      })
  void headersAndNumbersAreLeftOutWithARemark(String text) {
    assertThat(AlphabetTest.spelled(letters.read(text))).isEqualTo("MKTAYIAKQRQISFVKSHFS");
    assertThat(letters.remarks()).singleElement().asString().contains("left out");
  }

  @Test
  void aGenBankFrameIsNoPartOfTheSequence() {
    assertThat(letters.read("ORIGIN   \n   1 acgtacgtac gt\n//\n").length()).isEqualTo(12);
    assertThat(letters.read("1 acgtacgtac gt //").length()).isEqualTo(12);
    assertThat(letters.read("ORIGIN//").length()).isEqualTo(8);
    assertThatThrownBy(() -> letters.read("LOCUS  A  4 bp\nORIGIN\n 1 acgt\n//"))
        .hasMessageContaining("whole GenBank record");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rbcL -atpB matK", "1 -2", "3 1 2"})
  void geneOrdersReadAsLettersLeaveARemark(String text) {
    letters.read(text);
    assertThat(letters.remarks())
        .extracting(ReadingRemark::kind)
        .containsAnyOf(ReadingRemark.Kind.NAMES, ReadingRemark.Kind.DIGITS);
  }

  @Test
  void otherDigitsStaySymbols() {
    assertThat(letters.read("0110 1").length()).isEqualTo(5);
    assertThat(letters.read(">><<..").length()).isEqualTo(4);
    assertThat(letters.remarks()).isEmpty();
    assertThat(letters.read("cox1 cox2").length()).isEqualTo(8);
    assertThat(letters.read("A^12").length()).isEqualTo(4);
    assertThat(letters.remarks())
        .extracting(ReadingRemark::kind)
        .containsExactly(ReadingRemark.Kind.DIGITS, ReadingRemark.Kind.RUNS);
  }

  @Test
  void whatCannotBeToldApartIsInvalid() {
    assertThatThrownBy(() -> letters.read(">id ACGT")).hasMessageContaining("no line break");
    assertThatThrownBy(() -> letters.read(">a\nAC\n>b\nGT")).hasMessageContaining("several");
  }
}
