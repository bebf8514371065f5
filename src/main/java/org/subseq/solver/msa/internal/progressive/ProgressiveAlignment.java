package org.subseq.solver.msa.internal.progressive;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.subseq.solver.LimitReached;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.AnchoredSequence;
import org.subseq.solver.msa.internal.Caveat;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.GuideTree;
import org.subseq.solver.msa.internal.ResidueCodes;

/**
 * Joins profiles along a guide tree, in time for the number of members. At a limit the remaining
 * joins are made in a hurry, so it always ends with a whole alignment.
 */
public record ProgressiveAlignment(
    List<AnchoredSequence> members, ResidueCodes codes, Caveat caveat) {
  /** Returns the profile of each of some subtrees. */
  public List<ColumnProfile> align(List<GuideTree> clusters, Meter meter) {
    return meter.fork(
        clusters.size(),
        (cluster, own) -> {
          GuideTree tree = clusters.get(cluster);
          int[] joins = {0};
          return tree.fold(
              GuideTree::isLeaf,
              leaf -> ColumnProfile.of(leaf.member(), members.get(leaf.member()), codes),
              (first, second) -> {
                own.progress((double) joins[0]++ / tree.size());
                return join(first, second, own);
              });
        });
  }

  /** Joins the profiles of subtrees that hold all members. */
  public ColumnLayout finish(
      GuideTree tree, List<GuideTree> clusters, List<ColumnProfile> profiles, Meter meter) {
    IdentityHashMap<GuideTree, ColumnProfile> tips = new IdentityHashMap<>();
    for (int k = 0; k < clusters.size(); k++) {
      tips.put(clusters.get(k), profiles.get(k));
    }
    ColumnProfile all =
        tree.fold(
            tips::containsKey,
            tip -> Objects.requireNonNull(tips.get(tip)),
            (first, second) -> join(first, second, meter));
    return all.history().layout(members.size(), all.width());
  }

  private ColumnProfile join(ColumnProfile first, ColumnProfile second, Meter meter) {
    ProfileAlignment pair = new ProfileAlignment(first, second, codes, meter);
    int[] partners;
    try (Meter.Scope scope = meter.scope()) {
      meter.check();
      meter.reserve(ColumnProfile.bytes(first.width() + second.width(), codes));
      partners = pair.careful();
    } catch (LimitReached limit) {
      caveat.note(Caveat.Loss.HURRIED_JOINS, limit);
      partners = pair.hurried();
    }
    return first.joined(second, first.joinAt(second, partners));
  }
}
