package org.subseq.solver.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/** Numbers the symbols that some patterns name from 1. Column 0 stands for all other symbols. */
public final class SymbolColumns {
  private final int[] symbols;

  public SymbolColumns(List<MotifPattern> patterns) {
    IntStream.Builder named = IntStream.builder();
    for (MotifPattern pattern : patterns) {
      for (PatternVariant variant : pattern.variants()) {
        for (PatternElement element : variant.elements()) {
          for (int symbol : element.listed()) {
            named.add(symbol);
          }
        }
      }
    }
    int[] sorted = named.build().toArray();
    Arrays.sort(sorted);
    int size = 0;
    for (int symbol : sorted) {
      if (size == 0 || sorted[size - 1] != symbol) {
        sorted[size++] = symbol;
      }
    }
    symbols = Arrays.copyOf(sorted, size);
  }

  public int size() {
    return symbols.length + 1;
  }

  public int of(int symbol) {
    return Math.max(0, Arrays.binarySearch(symbols, symbol) + 1);
  }

  /** Returns, for each column, a bit for each of some places that allows the column's symbols. */
  int[][] masks(List<PatternElement> places, Meter meter) {
    int words = (places.size() + 31) >>> 5;
    meter.reserve((long) Integer.BYTES * words * size());
    int[][] masks = new int[size()][words];
    for (int bit = 0; bit < places.size(); bit++) {
      PatternElement place = places.get(bit);
      for (int column = 0; place.negated() && column < masks.length; column++) {
        masks[column][bit >>> 5] |= 1 << bit;
      }
      for (int symbol : place.listed()) {
        masks[of(symbol)][bit >>> 5] ^= 1 << bit;
      }
    }
    return masks;
  }
}
