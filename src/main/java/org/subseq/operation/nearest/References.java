package org.subseq.operation.nearest;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.nearest.Neighbour;
import org.subseq.solver.nearest.SequenceIndex;

/**
 * Indexed sequences, with the rules by which a query meets them.
 *
 * @param alphabet has read them. It numbers the new names of queries too, but those match nothing,
 *     so no result depends on their order.
 * @param nucleotides whether most are DNA or RNA, so that U counts as T
 */
record References(SequenceIndex index, Alphabet alphabet, boolean nucleotides, boolean bothStrands)
    implements Serializable {
  /** So many references, spread over the table, tell the molecule. */
  private static final int SAMPLE = 200;

  private static final long URACIL = Sequence.letterBit('U') | Sequence.letterBit('u');

  /** Indexes sequences that the alphabet has read, or throws {@link LimitReached}. */
  static References of(
      List<Sequence> sequences,
      Alphabet alphabet,
      NearestOperation.Strands strands,
      Budget budget) {
    boolean nucleotides = areNucleotides(sequences);
    List<int[]> symbols =
        new AbstractList<>() {
          @Override
          public int[] get(int index) {
            return symbols(sequences.get(index), nucleotides);
          }

          @Override
          public int size() {
            return sequences.size();
          }
        };
    return new References(
        SequenceIndex.of(symbols, budget),
        alphabet,
        nucleotides,
        strands == NearestOperation.Strands.AUTO
            ? nucleotides
            : strands == NearestOperation.Strands.BOTH);
  }

  /** Returns a query's neighbours; {@code itself} is its own place among the references, or -1. */
  List<Neighbour> nearest(
      Sequence query, int itself, int best, double leastSimilarity, Meter meter) {
    meter.reserveArray(query.length(), 2 * Integer.BYTES);
    Sequence own = alphabet.adopt(query);
    List<int[]> strands = new ArrayList<>(2);
    strands.add(symbols(own, nucleotides));
    if (bothStrands) {
      strands.add(reversed(symbols(own.complement(alphabet), nucleotides)));
    }
    return index.nearestBut(itself, strands, best, leastSimilarity, meter.budget());
  }

  /** Returns a stretch as the search compares it. */
  int[] symbols(Sequence sequence, int start, int end) {
    return symbols(sequence, start, end, nucleotides);
  }

  private static int[] reversed(int[] symbols) {
    int[] reversed = new int[symbols.length];
    for (int at = 0; at < reversed.length; at++) {
      reversed[at] = symbols[symbols.length - 1 - at];
    }
    return reversed;
  }

  private static boolean areNucleotides(List<Sequence> sequences) {
    List<Sequence> filled = sequences.stream().filter(sequence -> sequence.length() > 0).toList();
    int votes = 0;
    for (int at = 0; at < filled.size(); at += filled.size() / SAMPLE + 1) {
      votes += !filled.get(at).isOfNames() && filled.get(at).hasTwoStrands() ? 1 : -1;
    }
    return votes > 0;
  }

  private static int[] symbols(Sequence sequence, boolean nucleotides) {
    return symbols(sequence, 0, sequence.length(), nucleotides);
  }

  private static int[] symbols(Sequence sequence, long start, long end, boolean nucleotides) {
    int[] symbols = sequence.symbols(start, end);
    if (nucleotides && (sequence.letterBits() & URACIL) != 0) {
      Arrays.setAll(
          symbols, at -> symbols[at] == 'U' ? 'T' : symbols[at] == 'u' ? 't' : symbols[at]);
    }
    return symbols;
  }
}
