package org.subseq.operation.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;
import org.subseq.sequence.Sequence;

class MoleculeTest {
  private static Sequence read(String letters) {
    return new Alphabet(ReadingRules.of(Notation.LETTERS)).read(letters);
  }

  @ParameterizedTest
  @CsvSource({
    "gauuacannnn, DNA",
    "CAGCAGCAGCAG, DNA",
    "GGACTACNVGGGTWTCTAAT, DNA",
    "AGRGTTYGATYMTGGCTCAG, DNA",
    "GAGAGSGAGAGSGAGAGS, PROTEIN",
    "MKVLHRDLKPEN, PROTEIN",
    "0110100, OTHER"
  })
  void aSequenceIsToldByItsLetters(String letters, Molecule molecule) {
    assertThat(Molecule.of(read(letters))).isEqualTo(molecule);
    assertThat(Molecule.of(List.of(read(letters)))).isEqualTo(molecule);
  }

  @Test
  void aLongSequenceIsNotJudgedByItsStart() {
    assertThat(Molecule.of(read("GA".repeat(600) + "MKVLHRDLKPEN".repeat(100))))
        .isEqualTo(Molecule.PROTEIN);
  }
}
