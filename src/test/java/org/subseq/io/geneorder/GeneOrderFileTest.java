package org.subseq.io.geneorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.subseq.io.Header;
import org.subseq.io.Read;

class GeneOrderFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 -2 30 $",
        "1 -2 30 @",
        "1 -2 30 |",
        "1 -2 30 )",
        "1 -2 30$",
        "1 -2 30)",
        "1 -2 30",
        "1\t-2\n30",
        "1\n-2\n30\n$",
        "# chromosome 1\n1 -2 # an inversion\n30 $",
        "// from the old assembly\n1 -2 30 | // sic",
        "1, -2, 30;"
      })
  void grimmAndUnimogGiveLists(String body) {
    Read read = Read.of("# orders\n> Mus musculus\n" + body + "\n");
    assertThat(read.rows()).containsExactly("Mus musculus||1 -2 30");
    assertThat(read.sequenceKind()).isEqualTo(Header.Kind.LIST);
    assertThat(read.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cox1 nad2 F P", "rbcL atpB matK", "a -b c", "-trnL(UUR) cox1 trnS(AGY)"})
  void namesNeedNoChromosomeEnd(String genes) {
    Read read = Read.of(">a\n" + genes + "\n");
    assertThat(read.rows()).containsExactly("a||" + genes);
    assertThat(read.sequenceKind()).isEqualTo(Header.Kind.LIST);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ATG GCC TAA",
        "A120 C30",
        "-ACGTACGTA -ACG",
        "0110100101 0110",
        "acgT acgT",
        "banana$",
        "MKV (partial cds)"
      })
  void lettersInBlocksAreNoGenes(String body) {
    assertThat(Read.of(">a\n" + body + "\n").sequenceKind()).isEqualTo(Header.Kind.TEXT);
  }

  @Test
  void askingForGenesSettlesDoubt() {
    assertThat(Read.genes(">a\nalpha beta\ngamma\n").rows()).containsExactly("a||alpha beta gamma");
    assertRefusal(() -> Read.genes(">a\nACGTACGT\n")).contains("it is FASTA", "no genes");
  }

  @Test
  void chromosomesAreJoinedWithAWarning() {
    Read read = Read.of(">one\n1 2 $\n>two\n1 | -2 )\n3 |\n>none\n");
    assertThat(read.rows()).containsExactly("one||1 2", "two||1 -2 3", "none||");
    assertThat(read.warnings()).singleElement().asString().contains("joined", "(line 3 of x)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2\n; 3 -4", "1 2$3 -4$", "1 2|3 -4 |", "1 2 $\n; a remark\n3 -4"})
  void marksBetweenChromosomesAreNoGenes(String body) {
    Read read = Read.of(">a\n" + body + "\n");
    assertThat(read.rows()).containsExactly("a||1 2 3 -4");
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("chromosomes were joined"));
  }

  @Test
  void aLooseSignIsRefused() {
    assertRefusal(">a\n1 - 2 $\n").startsWith("Line 2 of x has a sign without a gene");
  }
}
