package org.subseq.solver.internal.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.subseq.solver.LimitReached;
import org.subseq.solver.bounded.Bounds;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * Finds constraints that no sequence at all obeys, by searching their automaton for an accepting
 * state. The problem is hard in general, so the work is limited and a contradiction may be missed.
 * One that is reported is proved.
 */
public final class Satisfiability {
  /** Trades the contradictions that are found against the delay on a dialog's Apply. */
  private static final long MOST_STEPS = 5_000_000;

  /** More motifs than this are only compared two by two. */
  private static final int MOST_MOTIFS = 64;

  /** A larger bound is left out, which can only hide a contradiction. */
  private static final int LARGEST_BOUND = 100;

  private final PatternConstraints all;
  private final Meter meter = Meter.unlimited();

  private Satisfiability(PatternConstraints all) {
    this.all = all;
  }

  /** Returns which motifs and bounds rule each other out, in words. */
  public static Optional<String> contradiction(PatternConstraints all) {
    return Redundancy.contradiction(all).or(() -> new Satisfiability(all).explain());
  }

  /** Leaves out, one by one, each motif without which the others still contradict each other. */
  private Optional<String> explain() {
    List<List<MotifPattern>> kinds =
        Stream.of(
                all.included(),
                all.excluded(),
                all.includedSubsequences(),
                all.excludedSubsequences())
            .<List<MotifPattern>>map(ArrayList::new)
            .toList();
    if (kinds.stream().mapToInt(List::size).sum() > MOST_MOTIFS || !isEmpty(kinds, all.bounds())) {
      return Optional.empty();
    }
    Bounds bounds = isEmpty(kinds, Bounds.none()) ? Bounds.none() : all.bounds();
    for (List<MotifPattern> kind : kinds) {
      for (int k = kind.size() - 1; k >= 0; k--) {
        MotifPattern motif = kind.remove(k);
        if (!isEmpty(kinds, bounds)) {
          kind.add(k, motif);
        }
      }
    }
    List<String> causes = new ArrayList<>();
    kinds.forEach(kind -> kind.forEach(motif -> causes.add(motif.toString())));
    if (!bounds.equals(Bounds.none())) {
      causes.add(bounds.required().isEmpty() ? "the bounds" : "the bounds and required symbols");
    } else if (causes.size() == 1) {
      return Optional.of("The motif " + causes.get(0) + " holds a symbol that matches nothing");
    }
    return Optional.of("No sequence can obey all of these: " + String.join(", ", causes));
  }

  /** Whether it is proved that no sequence obeys these motifs and bounds. */
  private boolean isEmpty(List<List<MotifPattern>> kinds, Bounds bounds) {
    Set<Integer> named =
        kinds.stream()
            .flatMap(List::stream)
            .flatMap(motif -> motif.variants().stream())
            .flatMap(variant -> variant.elements().stream())
            .flatMap(element -> IntStream.of(element.listed()).boxed())
            .collect(Collectors.toCollection(TreeSet::new));
    named.addAll(bounds.required());
    // Symbols that no motif names all step alike, and are taken to be without number.
    boolean others =
        bounds.others().orElse(1) > 0
            || bounds.bySymbol().entrySet().stream()
                .anyMatch(bound -> bound.getValue() > 0 && !named.contains(bound.getKey()));
    PatternConstraints motifs =
        new PatternConstraints(
            kinds.get(0), kinds.get(1), kinds.get(2), kinds.get(3), all.ordered(), false);
    for (int symbol : named) {
      int bound = bounds.of(symbol).orElse(Integer.MAX_VALUE);
      if (bound <= LARGEST_BOUND) {
        motifs = motifs.excludeSubsequence(BoundsAsMotifs.copies(symbol, bound + 1));
      }
      if (bounds.required().contains(symbol)) {
        motifs = motifs.includeSubsequence(BoundsAsMotifs.copies(symbol, 1));
      }
    }
    try (Meter.Scope scope = meter.scope()) {
      return acceptsNothing(new MotifAutomaton(new MotifMatcher(motifs, meter), meter), others);
    } catch (LimitReached tooLarge) {
      return false;
    }
  }

  /** Tries first the states that owe the least, which soon finds a solution where there is one. */
  private boolean acceptsNothing(MotifAutomaton automaton, boolean others) {
    PriorityQueue<Integer> open = new PriorityQueue<>(Comparator.comparingInt(automaton::owed));
    open.add(MotifAutomaton.START);
    while (!open.isEmpty()) {
      int state = open.poll();
      if (automaton.accepts(state) || meter.spent() > MOST_STEPS) {
        return false;
      }
      for (int column = others ? 0 : 1; column < automaton.matcher().columns(); column++) {
        int unseen = automaton.size();
        if (automaton.step(state, column) == unseen) {
          open.add(unseen);
        }
      }
    }
    return true;
  }
}
