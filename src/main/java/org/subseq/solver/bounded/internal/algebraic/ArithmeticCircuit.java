package org.subseq.solver.bounded.internal.algebraic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.subseq.solver.bounded.internal.BoundedInstance;
import org.subseq.solver.internal.Meter;

/**
 * An arithmetic circuit with one monomial for each common subsequence of a given length.
 *
 * <p>A gate is a match as the l-th symbol: its variable times the sum of the gates before it. Blin
 * et al.'s recurrence reaches a subsequence along many routes, whose equal monomials would cancel
 * in a field of characteristic 2. Here each symbol is matched as early as possible, so there is one
 * route. Matches after which the plain LCS is too short get no gate.
 */
final class ArithmeticCircuit {
  private static final int BYTES_PER_GATE = 48;
  private static final int BYTES_PER_WIRE = 24;

  /** Gate 0 is the constant 1; the gates from {@link #firstOutput} on end the subsequences. */
  final int[] symbols;

  final int firstOutput;

  /** The gates that each gate feeds, from its start to the next gate's. */
  final int[] wireStarts;

  final int[] wires;

  /** The cell, i·(m + 1) + j, that follows each gate's match. */
  private final int[] cells;

  private final int width;

  /** Builds the circuit; its memory stays reserved in the caller's scope. */
  ArithmeticCircuit(BoundedInstance instance, int length, Meter meter) {
    width = instance.second.length + 1;
    int[] rest = suffixLengths(instance, meter);
    int[] gateAt = meter.ints(rest.length);
    IntStream.Builder allCells = IntStream.builder().add(0);
    IntStream.Builder starts = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    int[] layer = {0};
    int gates = 1;
    int wireCount = 0;
    for (int missing = length - 1; missing >= 0; missing--) {
      IntStream.Builder next = IntStream.builder();
      int firstOfNext = gates;
      for (int cell : layer) {
        starts.add(wireCount);
        int wiresBefore = wireCount;
        for (int symbol = 0; symbol < instance.symbols; symbol++) {
          int after = afterNext(instance, symbol, cell);
          if (after > 0 && rest[after] >= missing) {
            if (gateAt[after] < firstOfNext) {
              gateAt[after] = gates++;
              next.add(after);
              allCells.add(after);
            }
            targets.add(gateAt[after]);
            wireCount++;
          }
        }
        meter.spend(20L * instance.symbols);
        meter.reserve(BYTES_PER_GATE + (long) BYTES_PER_WIRE * (wireCount - wiresBefore));
      }
      layer = next.build().toArray();
    }
    firstOutput = gates - layer.length;
    cells = allCells.build().toArray();
    symbols = Arrays.stream(cells).map(c -> c == 0 ? 0 : instance.first[c / width - 1]).toArray();
    wireStarts = starts.add(wireCount).build().toArray();
    wires = targets.build().toArray();
  }

  /** Returns the position of a gate's match in the first sequence. */
  int row(int gate) {
    return cells[gate] / width - 1;
  }

  /** Returns the position of a gate's match in the second sequence. */
  int column(int gate) {
    return cells[gate] % width - 1;
  }

  /** Returns the cell after the symbol's next match, or 0 if there is none. */
  private int afterNext(BoundedInstance instance, int symbol, int cell) {
    int inFirst = instance.inFirst.countBefore(symbol, cell / width);
    int inSecond = instance.inSecond.countBefore(symbol, cell % width);
    if (inFirst == instance.inFirst.count(symbol) || inSecond == instance.inSecond.count(symbol)) {
      return 0;
    }
    int row = instance.inFirst.position(symbol, inFirst);
    return (row + 1) * width + instance.inSecond.position(symbol, inSecond) + 1;
  }

  private int[] suffixLengths(BoundedInstance instance, Meter meter) {
    int[] rest = meter.ints((instance.first.length + 1L) * width);
    for (int i = instance.first.length - 1; i >= 0; i--) {
      for (int j = width - 2, cell = i * width + j; j >= 0; j--, cell--) {
        rest[cell] =
            instance.first[i] == instance.second[j]
                ? rest[cell + width + 1] + 1
                : Math.max(rest[cell + 1], rest[cell + width]);
      }
      meter.spend(width);
    }
    return rest;
  }
}
