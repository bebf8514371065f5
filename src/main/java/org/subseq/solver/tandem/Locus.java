package org.subseq.solver.tandem;

import java.util.OptionalInt;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.internal.Bits;
import org.subseq.solver.tandem.internal.Cursor;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.wraparound.CopyIterator;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;
import org.subseq.solver.tandem.internal.wraparound.PureRun;

/**
 * A stretch that consists of copies of one unit. It refers to its sequence.
 *
 * <p>A named unit keeps its rotation. Any other starts where the locus's longest exact stretch
 * starts, the first if there are several, so that the pure run has as many whole copies as it can.
 */
public final class Locus {
  private final Symbols sequence;
  private final Fit fit;
  private final int namedUnit;
  private final double evalue;
  private final int rotation;
  private final double purity;
  private final PureRun pureRun;

  Locus(Symbols sequence, Fit fit, int namedUnit, double evalue, Meter meter) {
    this.sequence = sequence;
    this.fit = fit;
    this.namedUnit = namedUnit;
    this.evalue = evalue;
    Path path = fit.path();
    Unit unit = fit.unit();
    Cursor symbols = new Cursor(sequence, fit.start(), fit.end(), unit.period() + 1);
    long steps = 0;
    int matches = 0;
    int longest = 0;
    int longestFrom = 0;
    for (int block = 0; block < path.blocks(); block++) {
      steps += path.inserted(block) + path.deleted(block) + path.length(block);
      int column = path.column(block);
      int run = reachBack(block, symbols);
      for (int at = path.start(block), end = path.end(block); at < end; at++) {
        boolean match = unit.allows(column, symbols.at(at));
        matches += match ? 1 : 0;
        run = match ? run + 1 : 0;
        column = column + 1 == unit.period() ? 0 : column + 1;
        if (run > longest) {
          longest = run;
          longestFrom = column - run;
        }
      }
      meter.spend(path.length(block));
    }
    purity = (double) matches / (double) steps;
    rotation = namedUnit < 0 ? Math.floorMod(longestFrom, unit.period()) : 0;
    pureRun = PureRun.longest(symbols::at, start(), end(), unit, rotation, meter);
  }

  /** Returns how far a block's diagonal matches before it, since a gap could lie further left. */
  private int reachBack(int block, Cursor symbols) {
    Path path = fit.path();
    int back = 0;
    while (back < period()
        && path.start(block) - back > start()
        && fit.unit()
            .allows(
                Math.floorMod(path.column(block) - back - 1, period()),
                symbols.at(path.start(block) - back - 1))) {
      back++;
    }
    return back;
  }

  /** Returns its first position, from 0. */
  public int start() {
    return fit.start();
  }

  /** Returns the position after its last. */
  public int end() {
    return fit.end();
  }

  /** Returns the unit's length. */
  public int period() {
    return fit.period();
  }

  /** Returns the unit's symbols, with -1 for a column that allows several or none. */
  public int[] unit() {
    int[] symbols = new int[period()];
    for (int column = 0; column < symbols.length; column++) {
      int code = fit.unit().code((column + rotation) % symbols.length);
      symbols[column] = code < Symbols.LIMIT ? code : -1;
    }
    return symbols;
  }

  /** Returns which of the named units it has, if units were named. */
  public OptionalInt namedUnit() {
    return namedUnit < 0 ? OptionalInt.empty() : OptionalInt.of(namedUnit);
  }

  /** Returns how often its alignment goes round the unit. */
  public double copies() {
    return fit.path().copies();
  }

  /** Returns the share of matches among its alignment's matches, mismatches and gap symbols. */
  public double purity() {
    return purity;
  }

  /** Returns the greatest number of exact copies of the unit in a row. */
  public int longestPureRun() {
    return pureRun.copies();
  }

  /** Returns where the first of the longest pure runs starts. */
  public int pureRunStart() {
    return pureRun.start();
  }

  /** Returns its log-odds against the local composition, in bits, less the cost of its unit. */
  public double score() {
    return (double) fit.score() / Bits.ONE;
  }

  /** Returns how many loci of this score a shuffle of the sequence would hold; 0 below 1e-323. */
  public double evalue() {
    return evalue;
  }

  /**
   * Returns its copies from left to right, made as they are asked for. Symbols between two copies
   * go with the first.
   */
  public Iterable<Copy> alignedCopies() {
    return () -> new CopyIterator(sequence, fit, rotation);
  }

  @Override
  public String toString() {
    return "Locus[" + start() + ", " + end() + "), period " + period() + ", score " + score();
  }
}
