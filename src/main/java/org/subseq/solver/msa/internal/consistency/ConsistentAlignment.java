package org.subseq.solver.msa.internal.consistency;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.Posteriors;
import org.subseq.solver.msa.internal.AnchorOrder;
import org.subseq.solver.msa.internal.Caveat;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.GuideTree;
import org.subseq.solver.msa.internal.Track;

/**
 * Aligns tracks for the most expected right pairs, after Do, Mahabhashyam, Brudno and Batzoglou,
 * "ProbCons: probabilistic consistency-based multiple sequence alignment". The posteriors are made
 * consistent through third tracks; the tracks are joined along a guide tree; and the result is
 * refined by aligning two parts of it anew. For n tracks of length m it takes time n³·m.
 */
public final class ConsistentAlignment {
  private static final int ROUNDS = 2;

  /** Trades time against the sum of probabilities; more of them no longer add right pairs. */
  private static final int RANDOM_PARTS = 30;

  private final List<Track> tracks;
  private final PosteriorLibrary library;
  private final Meter meter;

  private ConsistentAlignment(List<Track> tracks, PosteriorLibrary library, Meter meter) {
    this.tracks = tracks;
    this.library = library;
    this.meter = meter;
  }

  /** Returns the alignment, or throws {@link LimitReached} if a limit comes before there is one. */
  public static ColumnLayout of(
      List<Track> tracks, PosteriorLibrary direct, Caveat caveat, Meter meter) {
    try (Meter.Scope scope = meter.scope()) {
      List<GuideTree> leaves = IntStream.range(0, tracks.size()).mapToObj(GuideTree::leaf).toList();
      GuideTree tree = GuideTree.byLinkage(leaves, direct.distances(meter), 0);
      PosteriorLibrary library = direct;
      for (int round = 0; round < ROUNDS; round++) {
        try (Meter.Scope stage = meter.stage(0.8 * round / ROUNDS, 0.8 * (round + 1) / ROUNDS)) {
          long outdated = library == direct ? 0 : library.bytes();
          library = library.consistent(meter);
          meter.release(outdated);
        }
      }
      return new ConsistentAlignment(tracks, library, meter).along(tree, caveat);
    }
  }

  private ColumnLayout along(GuideTree tree, Caveat caveat) {
    Subalignment all =
        tree.fold(
            GuideTree::isLeaf,
            leaf -> Subalignment.of(leaf.member(), tracks.get(leaf.member()).length()),
            this::join);
    try {
      for (BitSet part : parts(tree)) {
        all = join(all.only(part::get), all.only(track -> !part.get(track)));
      }
    } catch (LimitReached limit) {
      caveat.note(Caveat.Loss.REFINEMENT, limit);
    }
    return all.layout();
  }

  /** Returns the sets of tracks that are aligned anew with the rest: random ones, then subtrees. */
  private List<BitSet> parts(GuideTree tree) {
    List<BitSet> parts = new ArrayList<>();
    Random random = new Random(1);
    for (int k = 0; k < RANDOM_PARTS; k++) {
      parts.add(setOf(IntStream.range(0, tracks.size()).filter(track -> random.nextBoolean())));
    }
    tree.subtrees().forEach(subtree -> parts.add(setOf(IntStream.of(subtree.members()))));
    parts.removeIf(part -> part.isEmpty() || part.cardinality() == tracks.size());
    return parts;
  }

  private static BitSet setOf(IntStream tracks) {
    return tracks.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** A pair of columns is worth the sum of the probabilities of its pairs of residues. */
  private Subalignment join(Subalignment first, Subalignment second) {
    AnchorOrder order =
        new AnchorOrder(
            first.anchors(tracks), first.width(), second.anchors(tracks), second.width());
    Posteriors.Builder worth = new Posteriors.Builder(first.width(), second.width());
    RowSums sums = new RowSums(second.width());
    int[] next = new int[first.tracks().length];
    for (int column = 0; column < first.width(); column++) {
      long steps = next.length;
      for (int k = 0; k < next.length; k++) {
        if (next[k] < first.columns()[k].length && first.columns()[k][next[k]] == column) {
          int track = first.tracks()[k];
          for (int other = 0; other < second.tracks().length; other++) {
            int partner = second.tracks()[other];
            steps += sums.add(library.pair(track, partner), next[k], second.columns()[other]);
          }
          next[k]++;
        }
      }
      int row = column;
      sums.endRow(worth, other -> order.admits(row, other));
      meter.spend(steps);
    }
    return first.joined(second, order.join(worth.build().heaviestChain()));
  }
}
