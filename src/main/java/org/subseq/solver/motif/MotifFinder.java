package org.subseq.solver.motif;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.motif.internal.FinderLanes;
import org.subseq.solver.motif.internal.FinderWindow;

/**
 * Finds every stretch of a sequence that some patterns match, with up to so many mismatches.
 *
 * <pre>{@code
 * MotifFinder finder = new MotifFinder(List.of(MotifPattern.parse("GAATTC")), 1);
 * PatternMatch match = finder.findAll("TTGAGTTCA".codePoints().toArray()).get(0).get(0);
 * match.start();      // 2
 * match.mismatches(); // 1
 * }</pre>
 *
 * <p>A mismatch is a symbol that its place does not allow; no symbol is inserted or left out. A
 * stretch that a pattern matches in several ways is one match, with the fewest mismatches.
 *
 * <p>For k mismatches and p places in all, a symbol takes (k + 1)·⌈p/64⌉ steps. Memory does not
 * grow with the sequence, which can be given in pieces. A finder may be shared between threads.
 */
public final class MotifFinder {
  /** Hears of the matches in one sequence, by start, then by end, and then by pattern. */
  public interface MatchListener {
    /** Takes a match of the pattern with the given index. */
    void found(int pattern, PatternMatch match);
  }

  /** The reading of one sequence. It serves one thread. */
  public interface FinderScan {
    /** Reads the sequence's next symbols: the first so many of an array. */
    void read(int[] symbols, int count);

    /** Ends the sequence, and reports the remaining matches. */
    void end();
  }

  private final int patterns;
  private final FinderLanes lanes;

  /**
   * Prepares the patterns.
   *
   * @throws IllegalArgumentException if the number of mismatches is negative
   */
  public MotifFinder(List<MotifPattern> patterns, int mismatches) {
    if (mismatches < 0) {
      throw new IllegalArgumentException("The number of mismatches cannot be negative");
    }
    this.patterns = patterns.size();
    lanes = new FinderLanes(patterns, mismatches);
  }

  /** Begins a sequence. */
  public FinderScan scan(MatchListener listener) {
    return new FinderWindow(lanes, listener);
  }

  /** Returns each pattern's matches in a whole sequence. */
  public List<List<PatternMatch>> findAll(int[] sequence) {
    List<List<PatternMatch>> matches = new ArrayList<>();
    for (int pattern = 0; pattern < patterns; pattern++) {
      matches.add(new ArrayList<>());
    }
    FinderScan scan = scan((pattern, match) -> matches.get(pattern).add(match));
    scan.read(sequence, sequence.length);
    scan.end();
    return matches;
  }
}
