package org.subseq.solver.motif.internal;

import java.util.ArrayList;
import java.util.List;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternElement;
import org.subseq.solver.motif.PatternVariant;

/** The variants of a finder's patterns, packed into as few automata of one word as they fit. */
public final class FinderLanes {
  /** A variant of the pattern with the given index. */
  record FinderLane(int pattern, PatternVariant variant, List<PatternElement> places) {}

  final List<ShiftAnd> automata = new ArrayList<>();

  /** These need no automaton, as they can end in one place only. */
  final List<FinderLane> atEnd = new ArrayList<>();

  final int mismatches;
  final int longest;

  public FinderLanes(List<MotifPattern> patterns, int wantedMismatches) {
    longest = patterns.stream().mapToInt(MotifPattern::maxLength).max().orElse(1);
    mismatches = Math.min(wantedMismatches, longest);
    List<FinderLane> group = new ArrayList<>();
    int bits = 0;
    for (int pattern = 0; pattern < patterns.size(); pattern++) {
      for (PatternVariant variant : patterns.get(pattern).variants()) {
        FinderLane lane = new FinderLane(pattern, variant, variant.places());
        if (variant.atEnd()) {
          atEnd.add(lane);
          continue;
        }
        if (bits > 0 && bits + variant.maxLength() > Long.SIZE) {
          automata.add(new ShiftAnd(group, mismatches));
          group.clear();
          bits = 0;
        }
        group.add(lane);
        bits += variant.maxLength();
      }
    }
    if (bits > 0) {
      automata.add(new ShiftAnd(group, mismatches));
    }
  }
}
