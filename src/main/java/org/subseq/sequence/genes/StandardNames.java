package org.subseq.sequence.genes;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.sequence.genes.Naming.Reason;

/** The rules as they hold in one genome, since 16S, atpA or trnL1 mean different things in each. */
final class StandardNames {
  /** A bacterium has genes of the same names, but more genes than any organelle. */
  private static final int LARGEST_ORGANELLE = 1000;

  /** So many of an organelle's own genes settle it, however many others are unknown. */
  private static final int CONVINCING = 8;

  /** Sponges and protists have one or two of the genes that otherwise only plants have. */
  private static final int FEWEST_PLANT_GENES = 3;

  /** A longer text is a remark, and no name. */
  private static final int LONGEST_LABEL = 120;

  /** What marks a copy or a piece of a gene: rrn5', trnM*, cox1_a, nad5-2, 3'rps12. */
  private static final Pattern COPY_MARK =
      Pattern.compile("(?i)^[35]'[ _-]?|(?:['*]+|[ _-](?:copy[ _-]?)?(?:\\d|[a-d])|\\(\\d\\))$");

  private static final Pattern ALTERNATIVES = Pattern.compile(" *[;/] *");

  private final Organelle organelle;
  private final boolean lettersAlone;
  private final boolean humanNumbering;
  private final boolean beyond16S;

  private StandardNames(Organelle organelle, List<GeneClues> genes, boolean convincing) {
    this.organelle = organelle;
    lettersAlone = convincing && organelle == Organelle.ANIMAL_MITOCHONDRION;
    List<String> keys = genes.stream().map(gene -> LabelRule.key(gene.name())).toList();
    humanNumbering = keys.contains("rnr1") || keys.contains("rnr2");
    beyond16S = keys.stream().map(RibosomalRnas::size).anyMatch(size -> size > 20 && size < 30);
  }

  /**
   * Returns the standard names of a genome's genes, or nothing if it is no organelle's.
   *
   * @param stated the organelle that the file names. The genes decide the rest, and so whose
   *     mitochondrion it is.
   */
  static Optional<List<Naming>> of(List<GeneClues> genes, Optional<Organelle> stated) {
    if (genes.size() > LARGEST_ORGANELLE) {
      return Optional.empty();
    }
    Map<Organelle, Integer> votes = new EnumMap<>(Organelle.class);
    for (GeneClues gene : genes) {
      labels(gene).stream()
          .flatMap(label -> home(LabelRule.key(label)).stream())
          .findFirst()
          .ifPresent(home -> votes.merge(home, 1, Integer::sum));
    }
    int animal = votes.getOrDefault(Organelle.ANIMAL_MITOCHONDRION, 0);
    int plant = votes.getOrDefault(Organelle.PLANT_MITOCHONDRION, 0);
    int plastid = votes.getOrDefault(Organelle.PLASTID, 0);
    int most = Math.max(animal + plant, plastid);
    if (most == 0 && stated.isEmpty()) {
      return Optional.empty();
    }
    Organelle mitochondrion =
        plant >= FEWEST_PLANT_GENES || plant > animal
            ? Organelle.PLANT_MITOCHONDRION
            : Organelle.ANIMAL_MITOCHONDRION;
    boolean isPlastid = stated.map(Organelle.PLASTID::equals).orElse(plastid > animal + plant);
    Organelle organelle = isPlastid ? Organelle.PLASTID : mitochondrion;
    StandardNames rules = new StandardNames(organelle, genes, most >= CONVINCING);
    List<Naming> names = withTwins(genes.stream().map(rules::name).toList());
    long known = names.stream().filter(name -> name.reason() != Reason.UNKNOWN).count();
    boolean credible = stated.isPresent() || most >= CONVINCING || 3 * known >= genes.size();
    return credible ? Optional.of(names) : Optional.empty();
  }

  /** Of just two leucine or serine tRNAs, one that is known tells the other. */
  private static List<Naming> withTwins(List<Naming> names) {
    List<Naming> all = new ArrayList<>(names);
    for (String stem : List.of("trnL", "trnS")) {
      List<Naming> twins = names.stream().filter(name -> name.standard().startsWith(stem)).toList();
      for (int at = 0; at < 2 && twins.size() == 2; at++) {
        Naming open = twins.get(at);
        String known = twins.get(1 - at).standard();
        if (open.standard().equals(stem) && known.matches(stem + "[12]")) {
          String other = stem + (known.endsWith("1") ? 2 : 1);
          all.set(all.indexOf(open), new Naming(open.written(), other, Reason.ELIMINATION));
        }
      }
    }
    return all;
  }

  private static Optional<Organelle> home(String key) {
    if (key.startsWith("trn")) {
      return Optional.empty();
    }
    return switch (RibosomalRnas.size(key)) {
      case 12 -> Optional.of(Organelle.ANIMAL_MITOCHONDRION);
      case 26 -> Optional.of(Organelle.PLANT_MITOCHONDRION);
      default -> ProteinNames.home(key);
    };
  }

  /** Returns the name and the labels, each also as its alternatives and without a copy's mark. */
  private static List<String> labels(GeneClues gene) {
    return Stream.concat(Stream.of(gene.name()), gene.labels().stream())
        .flatMap(StandardNames::forms)
        .distinct()
        .toList();
  }

  private static Stream<String> forms(String label) {
    if (label.length() <= LONGEST_LABEL && label.chars().allMatch(Character::isLetterOrDigit)) {
      return Stream.of(label);
    }
    return Stream.concat(Stream.of(label), ALTERNATIVES.splitAsStream(label))
        .filter(form -> form.length() <= LONGEST_LABEL)
        .flatMap(form -> Stream.of(form, COPY_MARK.matcher(form).replaceAll("")))
        .distinct();
  }

  private Naming name(GeneClues gene) {
    List<String> labels = labels(gene);
    long ofTheName = forms(gene.name()).count();
    List<TransferRna> transfers = new ArrayList<>();
    Reason reason = Reason.NAME;
    for (int at = 0; at < labels.size(); at++) {
      String label = labels.get(at);
      String key = LabelRule.key(label);
      if (transfers.isEmpty()) {
        reason = at < ofTheName ? Reason.NAME : Reason.DESCRIPTION;
      }
      if (transfers.isEmpty() && !key.startsWith("trn")) {
        Optional<String> name =
            ProteinNames.find(key, organelle)
                .or(() -> RibosomalRnas.find(key, organelle, beyond16S));
        if (name.isPresent()) {
          return new Naming(gene.name(), name.get(), reason);
        }
      }
      TransferRna.parse(label, lettersAlone).ifPresent(transfers::add);
    }
    if (transfers.isEmpty()) {
      return new Naming(gene.name(), gene.name(), Reason.UNKNOWN);
    }
    TransferRnaNames names = new TransferRnaNames(gene, transfers);
    return organelle == Organelle.ANIMAL_MITOCHONDRION
        ? names.inAnimal(reason, humanNumbering || TransferRna.isHumanSymbol(gene.name()))
        : names.inPlant(reason, organelle);
  }
}
