package org.subseq.operation.find;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.motif.MotifKind;
import org.subseq.operation.motif.MotifRule;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Sequence;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifFinder;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;

/**
 * Some motifs, prepared for both strands. The other strand is searched by reading the complement
 * from left to right with the motifs reversed, so both give their hits in the same order. For DNA
 * under plain reading rules, complementing the motifs instead does the same in one pass.
 */
final class StrandSearch {
  /** Symbols translated at a time. It trades calls against staying in the processor's cache. */
  private static final int WINDOW = 1 << 12;

  private final List<MotifRule> rules;
  private final List<String> names = new ArrayList<>();
  private final List<Boolean> palindromic = new ArrayList<>();

  /** A pattern, and the motif and strand that its matches stand for. */
  private record Probe(MotifPattern pattern, int motif, boolean reverse) {}

  /** One reading of a sequence. */
  private record Pass(List<Probe> probes, MotifFinder finder, long stepsPerSymbol) {
    static Pass of(List<Probe> probes, int mismatches) {
      List<MotifPattern> patterns = probes.stream().map(Probe::pattern).toList();
      long words = 1 + patterns.stream().mapToLong(MotifPattern::maxLength).sum() / Long.SIZE;
      return new Pass(probes, new MotifFinder(patterns, mismatches), 1 + words * (mismatches + 1));
    }
  }

  private final Pass forward;
  private final Pass reverse;
  private final @Nullable Pass combined;
  private final boolean forRna;

  StrandSearch(List<MotifRule> rules, Alphabet alphabet, FindOperation settings) {
    this.rules = rules;
    List<Probe> patterns = new ArrayList<>();
    List<Probe> reversed = new ArrayList<>();
    List<Probe> both = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (MotifRule rule : rules) {
      if (!seen.add(rule.pattern().toString()) && !settings.between()) {
        continue;
      }
      MotifPattern pattern =
          rule.site()
              ? MotifPattern.anyOf(rule.pattern().variants().subList(0, 1))
              : rule.pattern();
      boolean same = readsTheSameOnBothStrands(pattern, alphabet);
      // A reverse primer is written as the other strand reads it.
      boolean primer = settings.between() && patterns.size() == 1 && !alphabet.isTokens();
      int motif = patterns.size();
      both.add(new Probe(pattern, motif, false));
      if ((settings.bothStrands() || rule.site() || primer) && (settings.between() || !same)) {
        reversed.add(new Probe(pattern.reversed(), motif, true));
        both.add(new Probe(pattern.reversed().mapped(StrandSearch::facingInDna), motif, true));
      }
      names.add(rule.pattern().toString());
      palindromic.add(same);
      patterns.add(new Probe(pattern, motif, false));
    }
    forward = Pass.of(patterns, settings.mismatches());
    reverse = Pass.of(reversed, settings.mismatches());
    boolean plain =
        !alphabet.isTokens()
            && alphabet.rules().same().isEmpty()
            && alphabet.rules().neverMatch().isEmpty()
            && alphabet.rules().skip().chars().noneMatch(Character::isLetter);
    forRna =
        reversed.stream().anyMatch(probe -> needs(probe.pattern, 'U', 'T'))
            && reversed.stream().noneMatch(probe -> needs(probe.pattern, 'T', 'U'));
    combined = plain && !forRna ? Pass.of(both, settings.mismatches()) : null;
  }

  /**
   * Throws {@link InvalidText} if the motifs cannot be searched for as the settings ask.
   *
   * @param complete whether no more motifs can come from a table or a row
   */
  static void check(
      List<MotifRule> rules, boolean complete, FindOperation settings, FrontEnd frontEnd) {
    for (MotifRule rule : rules) {
      String motif = "The motif " + rule.located().pattern();
      if (rule.kind() != MotifKind.INCLUDE) {
        throw new InvalidText(
            motif + " has the kind " + rule.kind().word() + ", but motifs can only be found here");
      }
      long specific =
          rule.pattern().variants().get(0).places().stream()
              .filter(place -> place.min() > 0 && !place.equals(PatternElement.ANY))
              .count();
      if (settings.mismatches() >= Math.max(1, specific)) {
        throw new InvalidText(
            "%s would match everywhere with %d mismatches; allow fewer"
                .formatted(motif, settings.mismatches()));
      }
    }
    if (settings.between() && (rules.size() > 2 || (complete && rules.size() < 2))) {
      throw new InvalidText(
          frontEnd.say("--between", "\"Give the stretch between two motifs\"")
              + " needs exactly two motifs, not "
              + rules.size());
    }
  }

  /** Returns whether a pattern has a base in a place where it does not take another as well. */
  private static boolean needs(MotifPattern pattern, char base, char other) {
    return pattern.variants().stream()
        .flatMap(variant -> variant.places().stream())
        .anyMatch(place -> place.allows(base) && !place.allows(other));
  }

  /** Returns whether the motifs are spelled as RNA. */
  boolean isForRna() {
    return forRna;
  }

  /** Returns the letter of DNA whose complement is a symbol. None has U for its complement. */
  private static int facingInDna(int symbol) {
    return symbol == 'U' || symbol == 'u' ? Alphabet.NEVER : Alphabet.complement(symbol);
  }

  private static boolean readsTheSameOnBothStrands(MotifPattern pattern, Alphabet alphabet) {
    if (alphabet.isTokens()) {
      return !alphabet.rules().keepStrand() && pattern.equals(pattern.reversed());
    }
    // Complementing twice turns U into T, which makes the two sides comparable.
    IntUnaryOperator complement = Alphabet::complement;
    MotifPattern other = pattern.reversed().mapped(complement);
    return alphabet.rules().same().stream().allMatch(rule -> rule.matches("(?i)[TU=\\s]*"))
        && other.equals(pattern.mapped(complement.andThen(complement)));
  }

  @SuppressWarnings("ReferenceEquality") // Equal patterns can have other names.
  boolean serves(List<MotifRule> others) {
    return rules == others;
  }

  /** Returns each motif's name. */
  List<String> names() {
    return names;
  }

  boolean needsOtherStrand() {
    return !reverse.probes.isEmpty();
  }

  /** Returns whether a hit is a site of its own, and not a palindrome's second reading. */
  boolean counts(Hit hit) {
    return !hit.reverse() || !palindromic.get(hit.motif());
  }

  /** Returns the hits in order. They are found as they are asked for. */
  Iterator<Hit> hits(Sequence sequence, @Nullable Sequence complement, Meter meter) {
    if (complement == null) {
      return new PassHits(sequence, forward, meter);
    }
    if (combined != null && !sequence.holds('U') && !sequence.holds('u')) {
      return new PassHits(sequence, combined, meter);
    }
    PassHits given = new PassHits(sequence, forward, meter);
    PassHits other = new PassHits(complement, reverse, meter);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return given.hasNext() || other.hasNext();
      }

      @Override
      public Hit next() {
        boolean fromGiven =
            !other.hasNext()
                || (given.hasNext()
                    && Hit.ORDER.compare(given.found.element(), other.found.element()) < 0);
        return fromGiven ? given.next() : other.next();
      }
    };
  }

  /** The hits of one pass. */
  private static final class PassHits implements Iterator<Hit> {
    private final Deque<Hit> found = new ArrayDeque<>();
    private final Sequence sequence;
    private final MotifFinder.FinderScan scan;
    private final Meter meter;
    private final long stepsPerSymbol;
    private int[] window = {};
    private long read;
    private boolean ended;

    PassHits(Sequence sequence, Pass pass, Meter meter) {
      this.sequence = sequence;
      this.meter = meter;
      stepsPerSymbol = pass.stepsPerSymbol;
      scan =
          pass.finder.scan(
              (pattern, match) -> {
                Probe probe = pass.probes.get(pattern);
                found.add(
                    new Hit(
                        probe.motif,
                        match.start(),
                        match.end(),
                        match.mismatches(),
                        probe.reverse));
              });
    }

    @Override
    public boolean hasNext() {
      while (found.isEmpty() && !ended) {
        int size = (int) Math.min(WINDOW, sequence.length() - read);
        window = size == window.length ? window : new int[size];
        sequence.copySymbols(read, window);
        scan.read(window, window.length);
        read += window.length;
        ended = read == sequence.length();
        if (ended) {
          scan.end();
        } else {
          meter.progress((double) read / (double) sequence.length());
        }
        meter.spend(stepsPerSymbol * window.length);
      }
      return !found.isEmpty();
    }

    @Override
    public Hit next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return found.remove();
    }
  }
}
