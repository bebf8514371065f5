package org.subseq.sequence.genes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.subseq.sequence.genes.Naming.Reason;

/** Names a tRNA, and tells it from the others of its amino acid by its anticodon. */
final class TransferRnaNames {
  /** The anticodons of each amino acid in the organelles of plants. */
  private static final Map<String, List<String>> IN_PLANTS =
      table(
          "A UGC,R ACG UCU CCG CCU UCG,N GUU,D GUC,C GCA,Q UUG,E UUC,G GCC UCC,H GUG,I GAU CAU,L UAA CAA UAG GAG,K UUU,M CAU,fM CAU,F GAA,P UGG GGG,S GCU UGA GGA CGA,T UGU GGU,W CCA,Y GUA,V UAC GAC");

  /** Of these amino acids, only one tRNA has an intron in plastids. */
  private static final Map<String, String> WITH_INTRON =
      Map.of("G", "UCC", "I", "GAU", "L", "UAA", "V", "UAC");

  /** Those in animal mitochondria, under any of their genetic codes. */
  private static final Map<String, List<String>> IN_ANIMALS =
      table(
          "A UGC,R UCG UCU ACG,N GUU AUU,D GUC GCC,C GCA,Q UUG,E UUC,G UCC UCU GCC,H GUG,I GAU CAU,L UAG UAA,K UUU CUU,M CAU UAU,F GAA,P UGG,S GCU UCU UGA,T UGU,W UCA CCA,Y GUA,V UAC");

  /**
   * How the initiator begins in the organelles of plants, and how the other methionine tRNA does.
   */
  private static final Pattern INITIATOR = Pattern.compile(".{0,3}GCGG[GA]");

  private static final Pattern ELONGATOR = Pattern.compile(".{0,3}CCUACU");

  /**
   * Codons and anticodons of the first and of the second of each. UCU and AGA could be either
   * one's, but are in practice the anticodon and the codon of the first serine.
   */
  private static final Map<String, List<Pattern>> TWINS =
      Map.of(
          "L", List.of(Pattern.compile("CU.|.AG"), Pattern.compile("UU[AGRN]|[UC]AA")),
          "S", List.of(Pattern.compile("AG.|.CU"), Pattern.compile("UC.|.GA")));

  private static final Pattern IN_NOTE =
      Pattern.compile("(?i)(?:codons?(?: recogni[sz]ed)?\\W*|^)\\b([acgtu]{2}[acgtunry])\\b");

  private final GeneClues gene;
  private final List<TransferRna> labels;
  private final String aminoAcid;
  private final List<String> triplets = new ArrayList<>();

  /** Takes what the gene's labels say of a tRNA, the most reliable first. */
  TransferRnaNames(GeneClues gene, List<TransferRna> all) {
    this.gene = gene;
    String first = all.get(0).aminoAcid();
    boolean initiator =
        first.equals("M")
            && (all.stream().anyMatch(label -> label.aminoAcid().equals(TransferRna.INITIATOR))
                || gene.labels().stream().anyMatch(label -> label.matches(".*\\bfMet\\b.*")));
    aminoAcid = initiator ? TransferRna.INITIATOR : first;
    labels = all.stream().filter(label -> label.aminoAcid().equals(first)).toList();
    gene.triplets().forEach(triplet -> triplets.add(TransferRna.asRna(triplet)));
    labels.forEach(label -> triplets.add(label.triplet()));
    for (String label : gene.labels()) {
      for (Matcher note = IN_NOTE.matcher(label); note.find(); ) {
        triplets.add(TransferRna.asRna(note.group(1)));
      }
    }
  }

  /**
   * Returns trnK, or for leucine and serine trnL1 (CUN), trnL2 (UUR), trnS1 (AGN) or trnS2 (UCN).
   *
   * @param plain why it is a tRNA of this amino acid
   * @param humanNumbering whether the genome's own numbers are the other way round
   */
  Naming inAnimal(Reason plain, boolean humanNumbering) {
    return onEitherStrand(
        IN_ANIMALS.getOrDefault(aminoAcid, List.of()), rna -> inAnimal(rna, plain, humanNumbering));
  }

  private Naming inAnimal(String bases, Reason plain, boolean humanNumbering) {
    List<Pattern> twins = TWINS.get(aminoAcid);
    if (twins == null) {
      return named(aminoAcid.equals(TransferRna.INITIATOR) ? "M" : aminoAcid, plain);
    }
    Optional<AnticodonLoop> loop =
        AnticodonLoop.find(bases, IN_ANIMALS.getOrDefault(aminoAcid, List.of()));
    int read = loop.map(found -> twin(found.anticodon(), twins)).orElse(0);
    int stated =
        triplets.stream().mapToInt(t -> twin(t, twins)).filter(n -> n > 0).findFirst().orElse(0);
    if (stated > 0 && (stated == read || loop.filter(AnticodonLoop::isCertain).isEmpty())) {
      return named(aminoAcid + stated, Reason.STATED_ANTICODON);
    }
    if (read > 0) {
      return named(aminoAcid + read, Reason.BASES);
    }
    int number =
        labels.stream().mapToInt(TransferRna::number).filter(n -> n > 0).findFirst().orElse(0);
    if (number == 0) {
      return named(aminoAcid, Reason.NO_ANTICODON);
    }
    return humanNumbering
        ? named(aminoAcid + (3 - number), Reason.HUMAN_NUMBERING)
        : named(aminoAcid + number, plain);
  }

  /** Returns a name with the anticodon, such as trnL-UAA. */
  Naming inPlant(Reason plain, Organelle organelle) {
    List<String> anticodons = IN_PLANTS.getOrDefault(aminoAcid, List.of());
    return onEitherStrand(anticodons, rna -> inPlant(rna, anticodons, plain, organelle));
  }

  private Naming onEitherStrand(List<String> anticodons, Function<String, Naming> byBases) {
    if (!AnticodonLoop.isOnOtherStrand(gene.bases(), anticodons)) {
      return byBases.apply(TransferRna.asRna(gene.bases()));
    }
    Naming turned = byBases.apply(AnticodonLoop.otherStrand(gene.bases()));
    return new Naming(gene.name(), turned.standard(), Reason.OTHER_STRAND);
  }

  private Naming inPlant(String rna, List<String> anticodons, Reason plain, Organelle organelle) {
    if (aminoAcid.equals("M") && INITIATOR.matcher(rna).lookingAt()) {
      return named(TransferRna.INITIATOR + "-CAU", Reason.BASES);
    }
    if (aminoAcid.equals(TransferRna.INITIATOR) && ELONGATOR.matcher(rna).lookingAt()) {
      return named("M-CAU", Reason.BASES);
    }
    if (anticodons.size() == 1) {
      return named(aminoAcid + "-" + anticodons.get(0), plain);
    }
    if (gene.intron() && organelle == Organelle.PLASTID && WITH_INTRON.containsKey(aminoAcid)) {
      return named(aminoAcid + "-" + WITH_INTRON.get(aminoAcid), Reason.INTRON);
    }
    Optional<AnticodonLoop> loop = AnticodonLoop.find(rna, anticodons);
    Optional<String> read = loop.map(AnticodonLoop::anticodon);
    Optional<String> stated =
        triplets.stream()
            .map(triplet -> anticodons.contains(triplet) ? triplet : anticodonOf(triplet))
            .filter(anticodons::contains)
            .findFirst();
    if (stated.isPresent()
        && (stated.equals(read) || loop.filter(AnticodonLoop::isCertain).isEmpty())) {
      return named(aminoAcid + "-" + stated.get(), Reason.STATED_ANTICODON);
    }
    return read.map(anticodon -> named(aminoAcid + "-" + anticodon, Reason.BASES))
        .orElseGet(() -> named(aminoAcid, Reason.NO_ANTICODON));
  }

  private Naming named(String suffix, Reason reason) {
    return new Naming(gene.name(), "trn" + suffix, reason);
  }

  /** Returns 1 or 2, or 0 if the triplet is neither's. */
  private static int twin(String triplet, List<Pattern> twins) {
    return twins.get(0).matcher(triplet).matches()
        ? 1
        : twins.get(1).matcher(triplet).matches() ? 2 : 0;
  }

  /** AUA is read by a CAU whose C is modified. */
  private static String anticodonOf(String codon) {
    return codon.equals("AUA") ? "CAU" : AnticodonLoop.otherStrand(codon);
  }

  private static Map<String, List<String>> table(String entries) {
    return Arrays.stream(entries.split(","))
        .map(entry -> List.of(entry.split(" ")))
        .collect(Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));
  }
}
