package org.subseq.operation.motif;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Remark;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Sequence;
import org.subseq.solver.motif.PatternElement;

/**
 * Gathers the letters or names that motifs need, to warn of one that no sequence has. Excluding
 * such a motif excludes nothing, and finding it finds nothing.
 */
final class AbsentLetters implements Remark {
  /** Each symbol that some motifs need, with the first of them. */
  record Needs(List<MotifRule> rules, Map<Integer, MotifRule> symbols) {
    static Needs of(List<MotifRule> rules) {
      Map<Integer, MotifRule> symbols = new HashMap<>();
      for (MotifRule rule : rules) {
        for (PatternElement element :
            rule.site() ? List.<PatternElement>of() : rule.pattern().outline()) {
          int[] listed = element.listed();
          if (element.min() > 0 && !element.negated() && listed.length == 1 && listed[0] >= 0) {
            symbols.putIfAbsent(listed[0], rule);
          }
        }
      }
      return new Needs(rules, symbols);
    }
  }

  private static final String AMBIGUITY_CODES = "RYSWKMBDHVN";
  private static final long BASES = letters("ACGTUNacgtun");

  private final FrontEnd frontEnd;

  /** The letters of all sequences, as {@link Sequence#letterBits} has them. */
  private long heldLetters;

  /** The other needed symbols that a sequence has. */
  private final Set<String> held = new HashSet<>(0);

  /** The needed symbols that some task lacks, each with a motif. */
  private final Map<String, String> lacking = new TreeMap<>();

  AbsentLetters(Needs needs, Alphabet alphabet, List<Sequence> sequences, FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
    for (Sequence sequence : sequences) {
      heldLetters |= sequence.letterBits();
    }
    needs.symbols.forEach(
        (symbol, rule) -> {
          long bit = Sequence.letterBit(symbol);
          if ((heldLetters & bit) != 0) {
            return;
          }
          String name = alphabet.name(symbol);
          if (bit == 0 && sequences.stream().anyMatch(one -> one.holds(symbol))) {
            held.add(name);
          } else {
            lacking.put(name, rule.located().pattern().toString());
          }
        });
  }

  @Override
  public String topic() {
    return "absent letters";
  }

  @Override
  public Rank rank() {
    return Rank.SETTINGS;
  }

  @Override
  public Remark join(Remark later) {
    AbsentLetters other = (AbsentLetters) later;
    heldLetters |= other.heldLetters;
    held.addAll(other.held);
    other.lacking.forEach(
        (name, motif) -> lacking.merge(name, motif, (a, b) -> a.compareTo(b) <= 0 ? a : b));
    return this;
  }

  @Override
  public Optional<String> message(Extent extent) {
    List<String> absent =
        lacking.keySet().stream()
            .filter(name -> !held.contains(name))
            .filter(name -> name.length() > 1 || (heldLetters & letters(name)) == 0)
            .toList();
    return absent.stream()
        .findFirst()
        .map(
            name ->
                "The motif %s needs %s, which none of its sequences has; %s"
                    .formatted(lacking.get(name), name, advice(name, absent)));
  }

  private String advice(String name, List<String> absent) {
    boolean nucleotides = heldLetters != 0 && (heldLetters & ~BASES) == 0 && name.length() == 1;
    if (nucleotides && absent.stream().allMatch(AMBIGUITY_CODES::contains)) {
      return "if it stands for several bases, "
          + frontEnd.say("give --iupac", "tick \"Motifs use IUPAC nucleotide codes\"");
    }
    if (nucleotides && "TU".contains(name) && (heldLetters & letters("TU")) != 0) {
      return "to match RNA with DNA, "
          + frontEnd.say("give --same U=T", "type U=T under \"Symbols to treat as the same\"");
    }
    return nucleotides && absent.stream().anyMatch("EFILPQ"::contains)
        ? "they are DNA or RNA, so check whether the motif is a protein's"
        : "check its spelling";
  }

  private static long letters(String letters) {
    return letters.chars().mapToLong(Sequence::letterBit).reduce(0, (a, b) -> a | b);
  }
}
