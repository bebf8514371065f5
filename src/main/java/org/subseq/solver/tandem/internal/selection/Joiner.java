package org.subseq.solver.tandem.internal.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.search.Search;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/**
 * Makes one locus of neighbours that have the same unit: the pieces of a locus that crosses
 * windows, or that a long gap has broken. Other neighbours that overlap are cut apart.
 */
final class Joiner {
  /** Pieces are joined if the whole keeps this share of their scores. */
  private static final double KEPT_SHARE = 0.75;

  /** Long pieces are joined across so many letters, or across one period. */
  private static final int LONGEST_GAP = 100;

  /** Units are compared by their words of this length. */
  private static final int WORD = 6;

  private final Symbols sequence;
  private final Composition composition;
  private final Search search;
  private final int leastScore;
  private final Consumer<Fit> loci;
  private final Meter meter;
  private final List<Fit> pieces = new ArrayList<>();
  private int handedOverUntil;

  Joiner(
      Symbols sequence,
      Composition composition,
      Search search,
      int leastScore,
      Consumer<Fit> loci,
      Meter meter) {
    this.sequence = sequence;
    this.composition = composition;
    this.search = search;
    this.leastScore = leastScore;
    this.loci = loci;
    this.meter = meter;
  }

  /** Takes the next locus. Only loci of different windows overlap. */
  void add(Fit fit) {
    if (!pieces.isEmpty()) {
      Fit last = pieces.get(pieces.size() - 1);
      if (fit.end() <= last.end()) {
        return;
      }
      if (fit.start() <= last.start()) {
        pieces.remove(pieces.size() - 1);
        add(fit);
        return;
      }
      if (!continues(last, fit)) {
        finish();
      }
    }
    pieces.add(fit);
  }

  /** Hands over what is held back. */
  void finish() {
    Optional<Fit> whole = pieces.size() > 1 ? joined() : Optional.empty();
    whole.map(List::of).orElse(pieces).forEach(this::handOver);
    pieces.clear();
  }

  private Optional<Fit> joined() {
    Fit whole = new Realignment(sequence, composition, search.named(), meter).of(pieces);
    double separate = 0;
    int covered = 0;
    for (Fit piece : pieces) {
      int fresh = piece.end() - Math.max(covered, piece.start());
      separate += (double) piece.score() * fresh / piece.path().span();
      covered = piece.end();
    }
    boolean kept = whole.score() >= Math.max(leastScore, KEPT_SHARE * separate);
    return kept && whole.period() <= search.maxPeriod() ? Optional.of(whole) : Optional.empty();
  }

  private void handOver(Fit fit) {
    Optional<Fit> free = Optional.of(fit);
    if (fit.end() <= handedOverUntil) {
      return;
    }
    if (fit.start() < handedOverUntil) {
      try (Meter.Scope scope = meter.scope()) {
        meter.reserve(8L * (fit.end() - handedOverUntil));
        Window window = new Window(sequence, composition, handedOverUntil, fit.end());
        free = search.within(window, fit, handedOverUntil, fit.end(), new WraparoundAligner(meter));
      }
    }
    if (free.isPresent() && free.get().score() >= leastScore) {
      handedOverUntil = free.get().end();
      loci.accept(free.get());
    }
  }

  private boolean continues(Fit last, Fit next) {
    int period = Math.min(last.period(), next.period());
    int shorter = Math.min(last.path().span(), next.path().span());
    int longestGap = Math.max(period, Math.min(LONGEST_GAP, shorter / 8));
    if (next.start() - last.end() > longestGap
        || Math.abs(last.period() - next.period()) > period / 16
        || hasUnknown(last.end(), next.start())) {
      return false;
    }
    if (search.named()) {
      return last.unit().sameAs(next.unit());
    }
    if (last.overlap(next) >= Math.max(100, 2 * period)) {
      return true;
    }
    Set<Long> shared = words(last.unit());
    int all = shared.size();
    shared.retainAll(words(next.unit()));
    return 2 * shared.size() > all;
  }

  private boolean hasUnknown(int from, int to) {
    return from < to && IntStream.of(sequence.between(from, to)).anyMatch(symbol -> symbol < 0);
  }

  /** Returns the words of endless copies of a unit, longer ones for a longer unit. */
  private static Set<Long> words(Unit unit) {
    int length = unit.period() < 200 ? WORD : WORD + 3;
    Set<Long> words = new HashSet<>();
    for (int start = 0; start < unit.period(); start++) {
      long word = 0;
      for (int k = 0; k < length; k++) {
        word = word * Unit.CODES + unit.code((start + k) % unit.period());
      }
      words.add(word);
    }
    return words;
  }
}
