package org.subseq.sequence.genes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.Naming.Reason;

class GeneNamesTest {
  // The tRNAs of the human mitochondrion, from examples/data/mito-human-orang.fasta.
  private static final String LEU_UUR =
      "GTTAAGATGGCAGAGCCCGGTAATCGCATAAAACTTAAAACTTTACAGTCAGAGGTTCAATTCCTCTTCTTAACA";
  private static final String LEU_CUN =
      "ACTTTTAAAGGATAACAGCTATCCATTGGTCTTAGGCCCCAAAAATTTTGGTGCAACTCCAAATAAAAGTA";
  private static final String SER_AGY =
      "GAGAAAGCTCACAAGAACTGCTAACTCATGCCCCCATGTCTAACAACATGGCTTTCTCA";
  private static final String SER_UCN =
      "GAAAAAGTCATGGAGGCCATGGGGTTGGCTTGAAACCAGCTTTGGGGGGTTCGATTCCTTCCTTTTTTG";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COX1 -COI CO1 coxI MT-CO1 cytochrome_c_oxidase_subunit_I | cox1 -cox1 cox1 cox1 cox1 cox1",
        "COIII cytochrome_oxidase_subunit_II CYTB Cyt_b apocytochrome_b | cox3 cox2 cob cob cob",
        "ND4L NADH4 nadh_dehydogenase_subunit_5 mt-Nd6 | nad4l nad4 nad5 nad6",
        "ATPase_6 ATP_synthase_F0_subunit_8 A6L cox1_a nad5-2 | atp6 atp8 atp8 cox1 nad5",
        "ND1 12S 16S_ribosomal_RNA l-rRNA rns small_subunit_ribosomal_RNA | nad1 rrnS rrnL rrnL rrnS rrnS",
        "cob 16S_rRNA 23S_rRNA | cob rrnS rrnL",
        "ND1 TRNA tRNA-Lys trnM(cat) trnH-GUG trnM* tRNA | nad1 trnA trnK trnM trnH trnM tRNA",
        "ND1 trnL(UUR) tRNA-Leu(CUN) trnL-UAA trnL(tag) trnL1 | nad1 trnL2 trnL1 trnL2 trnL1 trnL1",
        "ND1 trnS(AGY) trnS(UCN) trnS(tct) trnS(aga) trnS-UGA | nad1 trnS1 trnS2 trnS1 trnS1 trnS2",
        "RNR2 TRNL1 ND1 TRNS1 TRNS2 TRNL2 | rrnL trnL2 nad1 trnS2 trnS1 trnL1",
        "MT-TL1 MT-ND1 MT-TI | trnL2 nad1 trnI",
        "cox1 trnL(UUR) trnL trnS | cox1 trnL2 trnL1 trnS",
        "cox1 L2 cox2 K atp8 atp6 cox3 nad3 S(AGN) nad5 cob | cox1 trnL2 cox2 trnK atp8 atp6 cox3 nad3 trnS1 nad5 cob",
        "RBCL ycf5 lhbA pafI clpP1 psbG RPS12 | rbcL ccsA psbZ ycf3 clpP ndhK rps12",
        "psbA rrn16S 4.5S_rRNA 23S rrn5' trnH tRNA-Leu(UAA) trnfM trnI(AUA) trnS | psbA rrn16 rrn4.5 rrn23 rrn5 trnH-GUG trnL-UAA trnfM-CAU trnI-CAU trnS",
        "matK NADH_dehydrogenase_subunit_5 RNA_polymerase_beta'_subunit petB | matK ndhF rpoC1 petB",
        "cox1 nad7 ccb206 ccmFN orfX matR atpA rrnL 18S trnS(gcu) | cox1 nad7 ccmB ccmFn mttB matR atp1 rrn26 rrn18 trnS-GCU",
        "ND1 BRCA1 TP53 K 16S EGFR MYC KRAS ALK JAK2 | ND1 BRCA1 TP53 K 16S EGFR MYC KRAS ALK JAK2",
        "trnL-UAA a b | trnL-UAA a b"
      })
  void givesStandardNamesWhichThenStay(String written, String standard) {
    assertThat(rename(GeneNames.STANDARD, written)).isEqualTo(standard);
    assertThat(rename(GeneNames.STANDARD, standard)).isEqualTo(standard);
  }

  @Test
  void theBasesTellLeucinesAndSerinesApartWhateverTheirNumbers() {
    assertThat(inAnimal("TRNL1", LEU_UUR)).isEqualTo(new Naming("TRNL1", "trnL2", Reason.BASES));
    assertThat(inAnimal("TRNL2", LEU_CUN).standard()).isEqualTo("trnL1");
    assertThat(inAnimal("tRNA-Ser", SER_AGY).standard()).isEqualTo("trnS1");
    assertThat(inAnimal("trnS1", SER_UCN).standard()).isEqualTo("trnS2");
    assertThat(inAnimal("tRNA-Leu", "ACGT".repeat(17)).reason()).isEqualTo(Reason.NO_ANTICODON);
  }

  @Test
  void aTransferRnaOnTheWrongStrandIsNoticed() {
    assertThat(inAnimal("tRNA-Ser", AnticodonLoop.otherStrand(SER_UCN)))
        .isEqualTo(new Naming("tRNA-Ser", "trnS2", Reason.OTHER_STRAND));
  }

  @Test
  void aProductOrANoteNamesAGeneThatHasOnlyALocusTag() {
    List<GeneClues> genes =
        List.of(
            new GeneClues("AB_01", List.of("photosystem II protein D1"), List.of(), "", false),
            new GeneClues(
                "AB_02", List.of("tRNA-Ser", "codon recognized: UCA"), List.of(), "", false),
            new GeneClues("AB_03", List.of("tRNA-Gly"), List.of(), "", true),
            new GeneClues("AB_04", List.of("ORF31; ycf7"), List.of(), "", false),
            new GeneClues(
                "sprA", List.of("small plastid RNA", "similar to rbcL"), List.of(), "", false));
    assertThat(GeneNames.STANDARD.name(genes, Optional.of(Organelle.PLASTID)))
        .extracting(Naming::standard)
        .containsExactly("psbA", "trnS-UGA", "trnG-UCC", "petL", "sprA");
  }

  @Test
  void theUsersSynonymsComeFirstAndAreFinal() {
    GeneNames names = GeneNames.of(true, List.of("orf 1 = ORF2 = heg", "cob=CYTB"));
    assertThat(rename(names, "-ORF_1 orf2 COI Cyt_b CYTB")).isEqualTo("-heg heg cox1 CYTB CYTB");
    assertThatThrownBy(() -> GeneNames.of(false, List.of("a=b", "A=c")))
        .isInstanceOf(InvalidText.class)
        .hasMessageContaining("both b and c");
    assertThatThrownBy(() -> GeneNames.of(false, List.of("a=b", "b=c")))
        .hasMessageContaining("final");
    assertThatThrownBy(() -> GeneNames.of(false, List.of("a"))).hasMessageContaining("COI=cox1");
  }

  @Test
  void reportsWhatWasChangedOrNotRecognised() {
    List<Naming> notable = new ArrayList<>();
    GeneNames.STANDARD.rename(List.of("cox1", "-ND2", "orf9"), notable::add);
    assertThat(notable)
        .containsExactly(
            new Naming("ND2", "nad2", Reason.NAME), new Naming("orf9", "orf9", Reason.UNKNOWN));
  }

  private static String rename(GeneNames names, String genes) {
    return String.join(" ", names.rename(Words.split(genes), naming -> {}));
  }

  private static Naming inAnimal(String name, String bases) {
    GeneClues gene = new GeneClues(name, List.of(), List.of(), bases, false);
    return GeneNames.STANDARD
        .name(List.of(gene), Optional.of(Organelle.ANIMAL_MITOCHONDRION))
        .get(0);
  }
}
