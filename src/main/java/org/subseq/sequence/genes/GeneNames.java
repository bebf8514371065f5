package org.subseq.sequence.genes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;
import org.subseq.sequence.genes.Naming.Reason;

/**
 * The user's choices about the names of genes. A standard name stays what it is under them, so they
 * can be applied again to their own result.
 *
 * @param standard whether the genes of mitochondria and plastids get their standard names
 * @param synonyms the name to use for each other name, which is in lower case; they come first
 */
public record GeneNames(boolean standard, Map<String, String> synonyms) implements Serializable {
  /** Leaves every name as it is. */
  public static final GeneNames AS_WRITTEN = new GeneNames(false, Map.of());

  /** The standard names alone. */
  public static final GeneNames STANDARD = new GeneNames(true, Map.of());

  public GeneNames {
    synonyms = Map.copyOf(synonyms);
  }

  /**
   * Reads synonyms, each as {@code other name = name to use}.
   *
   * @throws InvalidText if one cannot be read, or a name is given two meanings
   */
  public static GeneNames of(boolean standard, List<String> rules) {
    Map<String, String> synonyms = new HashMap<>();
    for (String rule : rules) {
      List<String> names = Stream.of(rule.split("=", -1)).map(GeneNames::asName).toList();
      if (names.size() < 2 || names.contains("")) {
        throw new InvalidText(
            "The synonym \""
                + Words.excerpt(rule, 60)
                + "\" must give a name and the name to use, as in COI=cox1");
      }
      String wanted = names.get(names.size() - 1);
      for (String other : names.subList(0, names.size() - 1)) {
        String earlier = synonyms.put(folded(other), wanted);
        if (earlier != null && !earlier.equalsIgnoreCase(wanted)) {
          throw new InvalidText(
              "The synonyms make " + other + " both " + earlier + " and " + wanted + "; keep one");
        }
      }
    }
    // A name to use is final, whatever the rules would make of it.
    for (String wanted : List.copyOf(synonyms.values())) {
      String further = synonyms.putIfAbsent(folded(wanted), wanted);
      if (further != null && !further.equalsIgnoreCase(wanted)) {
        throw new InvalidText(
            "The synonyms use the name "
                + wanted
                + ", but also replace it by "
                + further
                + "; give each name its final one");
      }
    }
    return new GeneNames(standard, synonyms);
  }

  /** Returns whether any name can change. */
  public boolean isActive() {
    return standard || !synonyms.isEmpty();
  }

  /**
   * Names a genome's genes, in their order.
   *
   * @param stated the organelle that the file names, if it does
   */
  public List<Naming> name(List<GeneClues> genes, Optional<Organelle> stated) {
    Optional<List<Naming>> ruled = standard ? StandardNames.of(genes, stated) : Optional.empty();
    List<Naming> names = new ArrayList<>(genes.size());
    for (int at = 0; at < genes.size(); at++) {
      GeneClues gene = genes.get(at);
      Naming naming =
          ruled.isPresent()
              ? ruled.get().get(at)
              : new Naming(gene.name(), gene.name(), Reason.NO_RULES);
      names.add(
          synonym(gene, naming)
              .map(own -> new Naming(gene.name(), own, Reason.SYNONYM))
              .orElse(naming));
    }
    return names;
  }

  /**
   * Renames a list of genes of which nothing but the names is known. Their signs stay.
   *
   * @param notable hears of each name that is changed or not recognised
   */
  public List<String> rename(List<String> signed, Consumer<Naming> notable) {
    if (!isActive()) {
      return signed;
    }
    List<String> tokens = signed.stream().map(String::strip).toList();
    List<Naming> names =
        name(tokens.stream().map(Words::unsigned).map(GeneClues::of).toList(), Optional.empty());
    names.stream().filter(Naming::isNotable).forEach(notable);
    List<String> renamed = new ArrayList<>(tokens.size());
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      Naming naming = names.get(at);
      renamed.add(
          token.substring(0, token.length() - naming.written().length()) + naming.standard());
    }
    return renamed;
  }

  private Optional<String> synonym(GeneClues gene, Naming ruled) {
    if (synonyms.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(List.of(gene.name()), gene.labels(), List.of(ruled.standard()))
        .flatMap(List::stream)
        .flatMap(label -> Stream.ofNullable(synonyms.get(folded(asName(label)))))
        .findFirst();
  }

  private static String asName(String text) {
    return String.join("_", Words.split(text));
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
