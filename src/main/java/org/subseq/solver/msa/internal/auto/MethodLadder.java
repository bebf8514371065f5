package org.subseq.solver.msa.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.internal.posterior.ResidueWeights;
import org.subseq.solver.msa.FamilyAligner.Method;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.Caveat;
import org.subseq.solver.msa.internal.ColumnConfidence;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.GuideTree;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.TableCuts;
import org.subseq.solver.msa.internal.TablePiece;
import org.subseq.solver.msa.internal.Track;
import org.subseq.solver.msa.internal.clustered.ClusteredAlignment;
import org.subseq.solver.msa.internal.consistency.ConsistentAlignment;
import org.subseq.solver.msa.internal.consistency.PosteriorLibrary;
import org.subseq.solver.msa.internal.progressive.ColumnProfile;
import org.subseq.solver.msa.internal.progressive.PartitionTree;
import org.subseq.solver.msa.internal.progressive.ProgressiveAlignment;

/**
 * Chooses the most accurate method that a family's size allows, and at a limit steps down to a
 * faster one. Each step leaves some of the time to those after it.
 */
public final class MethodLadder {
  /** An alignment, and the method that gave it. */
  public record Climbed(ColumnLayout layout, Method method, ColumnConfidence confidence) {}

  /** What consistency may cost, in steps of about a nanosecond; it trades time against accuracy. */
  private static final double CONSISTENCY_STEPS = 8e9;

  /** The same where it adds less: for more than {@link #MOST_TRACKS} members, or close ones. */
  private static final double FEWER_STEPS = 2e9;

  /** Members are close if their common words leave less than this share of a pair's table. */
  private static final double CLOSE = 0.2;

  private static final int STEPS_PER_CELL = 5;
  private static final int STEPS_PER_TRIPLE = 30;

  /** Bounds the library's rows, of about 100 bytes each. */
  private static final double MOST_ROWS = 3e6;

  private static final int MOST_TRACKS = 100;
  private static final int SAMPLED_PAIRS = 5;

  /** So many subtrees are aligned side by side. */
  private static final int PARALLEL_CLUSTERS = 32;

  private final List<AnchoredSequence> members;
  private final ResidueCodes codes;
  private final Caveat caveat;
  private final Meter meter;

  /** Takes distinct members, none of them empty. */
  public MethodLadder(
      List<AnchoredSequence> members, ResidueCodes codes, Caveat caveat, Meter meter) {
    this.members = members;
    this.codes = codes;
    this.caveat = caveat;
    this.meter = meter;
  }

  public Climbed align(Method wanted) {
    if (members.isEmpty()) {
      ColumnLayout none = new ColumnLayout(new int[0][], 0);
      return new Climbed(none, Method.PROGRESSIVE, new ColumnConfidence(none));
    }
    int tracks =
        switch (wanted) {
          case CONSISTENCY -> members.size();
          case PROGRESSIVE -> 0;
          case AUTO, CLUSTERED ->
              within(0.3, Caveat.Loss.CONSISTENCY, this::affordableTracks).orElse(0);
        };
    if (tracks >= members.size() && wanted != Method.CLUSTERED) {
      return within(0.75, Caveat.Loss.CONSISTENCY, this::consistent).orElseGet(() -> alongTree(0));
    }
    return alongTree(
        wanted == Method.CLUSTERED ? Math.min(tracks, members.size() / 2 + 1) : tracks);
  }

  /** Returns for how many tracks consistency is affordable, given the tables of a few pairs. */
  private int affordableTracks() {
    int size = members.size();
    // For three members the estimate would cost a third of the work, and could save no more.
    if (size <= 3) {
      return size;
    }
    double length = members.stream().mapToInt(AnchoredSequence::length).average().orElseThrow();
    int pairs = Math.min(SAMPLED_PAIRS, size / 2);
    double[] tables = new double[pairs];
    for (int k = 0; k < pairs; k++) {
      int first = k * (size / 2) / pairs;
      List<TablePiece> pieces =
          new TableCuts(codes, meter).of(members.get(first), members.get(first + size / 2));
      tables[k] = pieces.stream().mapToDouble(TablePiece::cells).sum();
    }
    Arrays.sort(tables);
    double cells = Arrays.stream(tables).average().orElseThrow();
    // The median, since one stray member does not make a close family distant.
    boolean gainsLittle = size > MOST_TRACKS || tables[pairs / 2] < CLOSE * length * length;
    int tracks = Math.min(size, MOST_TRACKS);
    for (; tracks > 2; tracks--) {
      double all = tracks * (tracks - 1) / 2.0;
      double steps = all * (STEPS_PER_CELL * cells + STEPS_PER_TRIPLE * length * tracks);
      if (steps <= (gainsLittle ? FEWER_STEPS : CONSISTENCY_STEPS)
          && 2 * all * length <= MOST_ROWS) {
        break;
      }
    }
    return tracks;
  }

  private Climbed consistent() {
    members.forEach(
        member -> meter.reserveArray(member.length(), ResidueWeights.BYTES_PER_RESIDUE));
    List<Track> tracks = members.stream().map(member -> Track.of(member, codes)).toList();
    PosteriorLibrary library = staged(0, 0.6, () -> PosteriorLibrary.of(tracks, codes, meter));
    ColumnLayout layout =
        staged(0.6, 1, () -> ConsistentAlignment.of(tracks, library, caveat, meter));
    return new Climbed(
        layout, Method.CONSISTENCY, ColumnConfidence.ofAllPairs(layout, library::pair));
  }

  /** Aligns so many clusters consistently, if they are enough to have a third. */
  private Climbed alongTree(int tracks) {
    GuideTree tree =
        within(
                0.4,
                Caveat.Loss.GUIDE_TREE,
                () -> staged(0, 0.15, () -> PartitionTree.of(members, codes, meter)))
            .orElseGet(() -> PartitionTree.balanced(0, members.size()));
    boolean clustered = tracks > 2;
    List<GuideTree> clusters =
        ClusteredAlignment.clusters(tree, clustered ? tracks : PARALLEL_CLUSTERS);
    ProgressiveAlignment progressive = new ProgressiveAlignment(members, codes, caveat);
    List<ColumnProfile> profiles;
    try (Meter.Scope share = meter.shareOfRest(0.8)) {
      profiles = staged(0.15, 0.7, () -> progressive.align(clusters, meter));
    }
    Optional<ColumnLayout> merged =
        clustered ? within(0.75, Caveat.Loss.CONSISTENCY, () -> merge(profiles)) : Optional.empty();
    ColumnLayout layout;
    try (Meter.Scope share = meter.shareOfRest(0.9)) {
      layout = merged.orElseGet(() -> progressive.finish(tree, clusters, profiles, meter));
    }
    return new Climbed(
        layout,
        merged.isPresent() ? Method.CLUSTERED : Method.PROGRESSIVE,
        within(
                0.9,
                Caveat.Loss.CONFIDENCE,
                () -> ColumnConfidence.ofSample(layout, members, codes, meter))
            .orElseGet(() -> new ColumnConfidence(layout)));
  }

  private ColumnLayout merge(List<ColumnProfile> clusters) {
    clusters.forEach(cluster -> meter.reserve(ColumnProfile.bytes(cluster.width(), codes)));
    List<Track> cores = clusters.stream().map(cluster -> cluster.track(cluster.core())).toList();
    PosteriorLibrary library = staged(0.7, 0.85, () -> PosteriorLibrary.of(cores, codes, meter));
    ColumnLayout layout =
        staged(0.85, 1, () -> ConsistentAlignment.of(cores, library, caveat, meter));
    ColumnProfile all = ClusteredAlignment.merge(clusters, layout, codes, meter);
    return all.history().layout(members.size(), all.width());
  }

  /** Returns a step's result, unless it needs more than a share of the time that is left. */
  private <T> Optional<T> within(double share, Caveat.Loss loss, Supplier<T> step) {
    try (Meter.Scope memory = meter.scope();
        Meter.Scope clock = meter.shareOfRest(share)) {
      meter.check();
      return Optional.of(step.get());
    } catch (LimitReached limit) {
      caveat.note(loss, limit);
      return Optional.empty();
    }
  }

  private <T> T staged(double from, double to, Supplier<T> step) {
    try (Meter.Scope stage = meter.stage(from, to)) {
      return step.get();
    }
  }
}
