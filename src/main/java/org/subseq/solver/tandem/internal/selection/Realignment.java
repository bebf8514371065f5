package org.subseq.solver.tandem.internal.selection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.tandem.Symbols;
import org.subseq.solver.tandem.internal.Composition;
import org.subseq.solver.tandem.internal.Divergence;
import org.subseq.solver.tandem.internal.Unit;
import org.subseq.solver.tandem.internal.Window;
import org.subseq.solver.tandem.internal.wraparound.Anchor;
import org.subseq.solver.tandem.internal.wraparound.Extension;
import org.subseq.solver.tandem.internal.wraparound.Fit;
import org.subseq.solver.tandem.internal.wraparound.Path;
import org.subseq.solver.tandem.internal.wraparound.Profile;
import org.subseq.solver.tandem.internal.wraparound.WraparoundAligner;

/** Aligns the pieces of a locus to one unit, a window at a time, so its length is no limit. */
record Realignment(Symbols sequence, Composition composition, boolean named, Meter meter) {
  /** Returns the whole, with the unit and divergence of the best piece, or their consensus. */
  Fit of(List<Fit> pieces) {
    Fit best = pieces.stream().max(Comparator.comparingLong(Fit::score)).orElseThrow();
    Unit unit = best.unit();
    for (int round = 0; ; round++) {
      Profile profile = new Profile(unit, best.divergence(), composition.alphabet());
      Fit whole = align(pieces, unit, best.divergence(), profile);
      Unit consensus = named ? unit : profile.consensus().unit();
      if (round > 0 || consensus.sameAs(unit)) {
        return whole;
      }
      unit = consensus;
    }
  }

  private Fit align(List<Fit> pieces, Unit unit, Divergence divergence, Profile profile) {
    Extension how = Extension.of(unit, divergence, Extension.NO_RENT);
    Path whole = new Path(unit.period());
    long gains = 0;
    long gapsBetween = 0;
    for (int index = 0; index < pieces.size(); index++) {
      Fit piece = pieces.get(index);
      int from = whole.isEmpty() ? piece.start() : Math.max(piece.start(), whole.end());
      int to = piece.end();
      if (index + 1 < pieces.size()) {
        // A piece reaches up to the next, or to the middle of what they share.
        Fit next = pieces.get(index + 1);
        to = Math.max(from + 1, next.start() + Math.max(0, piece.overlap(next)) / 2);
      }
      Window window = new Window(sequence, composition, piece.start(), Math.max(to, piece.end()));
      Path path = align(piece, from, to, window, how);
      int blocks = whole.blocks();
      whole.addAll(path);
      if (blocks > 0 && !path.isEmpty() && whole.blocks() == blocks + path.blocks()) {
        gapsBetween += whole.gapCost(blocks, divergence);
      }
      if (named) {
        gains += Arrays.stream(path.gains(window, unit, divergence)).sum();
      } else {
        profile.add(window, path);
      }
      meter.spend(8L * path.span());
    }
    return new Fit(unit, divergence, whole, (named ? gains : profile.score()) - gapsBetween);
  }

  /** A piece that has the unit, in any rotation, keeps its alignment. */
  private Path align(Fit piece, int from, int to, Window window, Extension how) {
    try (Meter.Scope scope = meter.scope()) {
      WraparoundAligner aligner = new WraparoundAligner(meter);
      int rotation = how.unit().rotationOf(piece.unit());
      Path path = piece.path().between(from, to).rotated(Math.max(0, rotation));
      if (rotation < 0 || path.isEmpty()) {
        int end = Math.max(to, piece.end());
        return aligner.through(window, how, aligner.startOf(window, how, from, end), to);
      }
      Anchor after = new Anchor(path.end(), path.columnAfter(path.blocks() - 1));
      path.addAll(aligner.through(window, how, after, to));
      return path;
    }
  }
}
