package org.subseq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CircularOptionTest {
  @Test
  void positionsCountAsGivenFromTheCutOn() {
    Map<String, String> row =
        Invocation.of(">a\nGATTACA\n>b\nACAGATT\n", "lcs", "--circular", "--alignment", "-")
            .onlyRow();
    assertThat(row)
        .containsEntry("Solution", "GATTACA")
        .containsEntry("Cut", "4")
        .containsEntry("Positions 2", "4..7,1..3")
        .containsEntry("Alignment 2", "GATTACA");
  }

  @Test
  void theOtherStrandIsCutToo() {
    Map<String, String> row =
        Invocation.of(">a\nAAGAACG\n>b\nTTCGTTC\n", "lcs", "--circular", "--both-strands", "-")
            .onlyRow();
    assertThat(row)
        .containsEntry("Length", "7")
        .containsEntry("Orientation", "reverse")
        .containsEntry("Cut", "3")
        .containsEntry("Positions 2", "3..7,1..2");
  }

  @Test
  void boundsHoldAtTheBestCut() {
    String genes = "id,genes\na,p q r p s\nb,r s t p q\n";
    assertThat(Invocation.of(genes, "repetition-free", "--genes", "-").column("Length"))
        .containsExactly("2");
    assertThat(Invocation.of(genes, "repetition-free", "--genes", "--circular", "-").onlyRow())
        .containsEntry("Length", "4")
        .containsEntry("Status", "optimal");
    String runs = ">a\nA^3 C^4\n>b\nC^2 A^3 C^2\n";
    assertThat(
            Invocation.of(runs, "bounded", "--notation=runs", "--circular", "--max-each=3", "-")
                .onlyRow())
        .containsEntry("Solution", "AAACCC");
  }

  @Test
  void twoMitochondriaShareMoreAtTheBestCut() {
    assertThat(
            Invocation.of("", "lcs", "--circular", "examples/data/mito-human-orang.fasta")
                .column("Length"))
        .containsExactly("14326");
  }
}
