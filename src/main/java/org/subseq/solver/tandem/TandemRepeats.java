package org.subseq.solver.tandem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.subseq.solver.Budget;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Significance;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.search.AnyUnitSearch;
import org.subseq.solver.tandem.internal.search.NamedUnitSearch;
import org.subseq.solver.tandem.internal.search.Search;
import org.subseq.solver.tandem.internal.selection.WindowedSearch;

/**
 * Finds the tandem repeats of a sequence: disjoint loci, each of about two or more copies of a
 * unit, with substitutions and gaps. It is immutable, and can be shared between threads.
 *
 * <pre>{@code
 * Symbols dna = Symbols.of(60, at -> at % 4);
 * TandemRepeats search = TandemRepeats.ofAnyUnit().withMaxPeriod(500).withMaxEvalue(1e-3);
 * search.find(dna, Budget.unlimited()).get(0).copies(); // 15.0
 * }</pre>
 *
 * <p>Time is linear in the sequence's length. Memory is about 12 MB a thread, and 12 bytes for each
 * gap in the loci that are kept.
 */
public final class TandemRepeats {
  public static final int DEFAULT_MAX_PERIOD = 2000;

  /** The longest period that can be asked for. */
  public static final int PERIOD_LIMIT = 20_000;

  public static final double DEFAULT_MAX_EVALUE = 0.01;

  /** Below this score, nearly every pair of equal letters would be a locus. */
  private static final int LEAST_SCORE = 3 * Bits.ONE;

  private final int maxPeriod;
  private final double maxEvalue;
  private final List<Unit> units;

  private TandemRepeats(int maxPeriod, double maxEvalue, List<Unit> units) {
    this.maxPeriod = maxPeriod;
    this.maxEvalue = maxEvalue;
    this.units = units;
  }

  /** Returns a search that gives each locus the shortest unit that explains it. */
  public static TandemRepeats ofAnyUnit() {
    return new TandemRepeats(DEFAULT_MAX_PERIOD, DEFAULT_MAX_EVALUE, List.of());
  }

  /**
   * Returns a search for the loci of given units, such as a motif and its reverse complement.
   *
   * @param units for each column of each unit, the symbols that it allows: bit s for the symbol s
   * @throws IllegalArgumentException if there is none, or one is empty or beyond {@link
   *     #PERIOD_LIMIT}
   */
  public static TandemRepeats ofUnits(List<long[]> units) {
    if (units.isEmpty()) {
      throw new IllegalArgumentException("Name at least one unit");
    }
    units.forEach(unit -> requirePeriod(unit.length));
    return new TandemRepeats(
        DEFAULT_MAX_PERIOD, DEFAULT_MAX_EVALUE, units.stream().map(Unit::ofSets).toList());
  }

  /** Returns this search for periods up to the given one. Named units are not limited by it. */
  public TandemRepeats withMaxPeriod(int period) {
    requirePeriod(period);
    return new TandemRepeats(period, maxEvalue, units);
  }

  /** Returns this search for loci with at most the given E-value. */
  public TandemRepeats withMaxEvalue(double evalue) {
    if (!(evalue > 0) || Double.isInfinite(evalue)) {
      throw new IllegalArgumentException("The largest E-value must be above 0, not " + evalue);
    }
    return new TandemRepeats(maxPeriod, evalue, units);
  }

  private static void requirePeriod(int period) {
    if (period < 1 || period > PERIOD_LIMIT) {
      throw new IllegalArgumentException(
          "A period must be from 1 to " + PERIOD_LIMIT + ", not " + period);
    }
  }

  /**
   * Returns the loci from left to right.
   *
   * @throws org.subseq.solver.LimitReached if the budget is used up
   */
  public List<Locus> find(Symbols sequence, Budget budget) {
    List<Locus> loci = new ArrayList<>();
    find(sequence, budget, loci::add);
    return loci;
  }

  /**
   * Hands over the loci from left to right as they are found, on the calling thread.
   *
   * @throws org.subseq.solver.LimitReached if the budget is used up; the loci so far are complete
   */
  public void find(Symbols sequence, Budget budget, Consumer<Locus> loci) {
    find(sequence, Meter.of(budget), WindowedSearch.CORE, loci);
  }

  void find(Symbols sequence, Meter meter, int core, Consumer<Locus> loci) {
    Composition composition = Composition.of(sequence, meter);
    if (composition.known() == 0) {
      return;
    }
    Search search = units.isEmpty() ? new AnyUnitSearch(maxPeriod) : new NamedUnitSearch(units);
    Significance significance =
        search.named()
            ? Significance.ofNamedUnits(composition, units.size())
            : Significance.ofAnyUnit(composition, maxPeriod);
    int leastScore = Math.max(LEAST_SCORE, significance.scoreFor(maxEvalue));
    new WindowedSearch(sequence, composition, search, leastScore, core)
        .run(
            fit -> {
              double evalue = significance.evalue(fit.score());
              if (evalue <= maxEvalue) {
                loci.accept(new Locus(sequence, fit, units.indexOf(fit.unit()), evalue, meter));
              }
            },
            meter);
  }
}
