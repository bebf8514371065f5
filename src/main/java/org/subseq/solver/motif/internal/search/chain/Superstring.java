package org.subseq.solver.motif.internal.search.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.subseq.solver.internal.DenseAlphabet;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.internal.Spellings;

/**
 * A stretch of a solution that spells one included motif, or several that overlap.
 *
 * @param motifs a bit for each motif that it holds
 */
@SuppressWarnings("ArrayRecordComponent") // Is never compared.
record Superstring(int[] codes, long motifs) {
  /** Each costs passes over the sequences; with more, following an automaton is cheaper. */
  private static final int MOST = 48;

  /**
   * Returns enough superstrings that every solution holds all its motifs in some of them, side by
   * side, unless those are too many. The included patterns must be plain motifs.
   */
  static Optional<List<Superstring>> all(PatternConstraints constraints, DenseAlphabet alphabet) {
    if (constraints.included().stream().mapToDouble(Spellings::count).sum() > MOST) {
      return Optional.empty();
    }
    List<Superstring> singles = new ArrayList<>();
    for (int k = 0; k < constraints.included().size(); k++) {
      Motif motif = constraints.included().get(k).asMotif().orElseThrow();
      for (int number = 0; number < Spellings.count(motif); number++) {
        int[] codes = Spellings.codes(motif, number, alphabet);
        if (IntStream.of(codes).allMatch(code -> code >= 0)) {
          singles.add(new Superstring(codes, 1L << k));
        }
      }
    }
    return constraints.ordered() ? Optional.of(singles) : withOverlaps(singles);
  }

  /**
   * Of each motif, take the occurrence that ends first. Those that lie within no other then rise by
   * start and by end, and each brings a motif that the stretch before it lacks.
   */
  private static Optional<List<Superstring>> withOverlaps(List<Superstring> singles) {
    List<Superstring> all = new ArrayList<>();
    singles.forEach(single -> add(single.codes, singles, all));
    for (int k = 0; k < all.size() && all.size() <= MOST; k++) {
      int[] head = all.get(k).codes;
      for (Superstring single : singles) {
        int[] tail = single.codes;
        int longest = all.get(k).holds(single.motifs) ? 0 : Math.min(head.length, tail.length) - 1;
        for (int overlap = 1; overlap <= longest && all.size() <= MOST; overlap++) {
          if (Arrays.equals(head, head.length - overlap, head.length, tail, 0, overlap)) {
            int[] joined = Arrays.copyOf(head, head.length - overlap + tail.length);
            System.arraycopy(tail, 0, joined, head.length - overlap, tail.length);
            add(joined, singles, all);
          }
        }
      }
    }
    return all.size() <= MOST ? Optional.of(all) : Optional.empty();
  }

  private static void add(int[] codes, List<Superstring> singles, List<Superstring> all) {
    if (all.stream().anyMatch(known -> Arrays.equals(known.codes, codes))) {
      return;
    }
    long motifs = 0;
    for (Superstring single : singles) {
      int length = single.codes.length;
      for (int at = 0; at + length <= codes.length; at++) {
        if (Arrays.equals(codes, at, at + length, single.codes, 0, length)) {
          motifs |= single.motifs;
        }
      }
    }
    all.add(new Superstring(codes, motifs));
  }

  /** Returns whether it holds any of some motifs. */
  boolean holds(long some) {
    return (motifs & some) != 0;
  }

  /** Returns its positions in a sequence, as close before an end as they go. */
  int[] before(int end, int[] sequence) {
    int[] positions = new int[codes.length];
    for (int place = codes.length - 1, at = end - 1; place >= 0; at--) {
      if (sequence[at] == codes[place]) {
        positions[place--] = at;
      }
    }
    return positions;
  }
}
