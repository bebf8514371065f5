package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The example in each node's description is what the node really gives. */
class WorkedExamplesTest extends InWorkflow {
  record Example(Node node, String fields, List<String> sequences, String column, String answer) {}

  static List<Example> examples() {
    List<String> structures = List.of("H^12 C^3 E^8", "H^9 E^5 C^7");
    List<String> genomes =
        List.of("tnp tnp tnp tnp dnaA gyrB recA", "dnaA gyrB recA tnp tnp tnp tnp");
    return List.of(
        new Example(
            Node.BOUNDED,
            "'notation':'TOKENS','bounds':'tnp=2'",
            genomes,
            "Solution",
            "dnaA gyrB recA"),
        new Example(
            Node.REPETITION_FREE, "'notation':'TOKENS'", genomes, "Solution", "dnaA gyrB recA"),
        new Example(
            Node.FIND, "'include':'C-x(2,4)-C-{P}'", List.of("MKCAACLHRDLKP"), "Match", "CAACL"),
        new Example(Node.LCS, "", List.of("MKVHRDLKP", "MVIHRDAKP"), "Solution", "MVHRDKP"),
        new Example(
            Node.ALIGN, "", List.of("HRDMKVLAE", "MKVLHRDAE"), "Alignment 2", "MKVLHRD----AE"),
        new Example(Node.MOTIF, "", List.of("HRDMKVLAE", "MKVLHRDAE"), "Solution", "HRDAE"),
        new Example(Node.RUN_LENGTH, "'notation':'RUNS'", structures, "Solution", "H^9 E^5"),
        new Example(
            Node.RUN_LENGTH,
            "'notation':'RUNS','include':'H^2 C^2'",
            structures,
            "Solution",
            "H^9 C^3"),
        new Example(Node.REPEATS, "", List.of("CAGCAGTCAGAA"), "Blocks", "(CAG)^3 (A)^2"),
        new Example(
            Node.FAMILY, "", List.of("MKVHRDLKP", "MVIHRDAKP", "MHRDVVKP"), "Solution", "MHRDKP"),
        new Example(
            Node.GENE_ORDER,
            "",
            List.of("cox1 cox2 atp8 atp6 cox3 nad3", "COI -ATP8 -COII ATP6 COIII ND3"),
            "Solution",
            "cox1 atp6 cox3 nad3"),
        new Example(Node.POWER, "", List.of("MKVLAMKILA"), "Blocks", "(MKLA)^2"),
        new Example(
            Node.ALIGN_FAMILY,
            "",
            List.of("MKVLHRDLKPEN", "MKILHRDIKSEN", "VLHRDLKPEN"),
            "Aligned",
            "--VLHRDLKPEN"),
        new Example(
            Node.TANDEM,
            "",
            List.of("GTCCTTCCAGCAGCAGCAGCAGCAGCAGCAGCAACAGCAGCAGTTGAT"),
            "Structure",
            "(CAG)8 CAA (CAG)3"),
        new Example(Node.LETTER_REPEATS, "", List.of("AAGATTCT"), "Blocks", "(A)^3 (T)^3"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesTheAnswerInItsDescription(Example example) throws Exception {
    Table input = Table.of("sequence", example.sequences.toArray(String[]::new));
    Step step = example.node.addTo(workflow, workflow.add(input)).set(example.fields);
    assertThat(step.table().column(example.column))
        .hasSize(example.node == Node.ALIGN_FAMILY ? example.sequences.size() : 1)
        .endsWith(example.answer);
    assertThat(example.node.description().xmlText())
        .contains(example.sequences)
        .contains(example.answer);
  }
}
