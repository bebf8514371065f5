package org.subseq.solver.msa.internal.clustered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.solver.internal.Meter;
import org.subseq.solver.msa.internal.ColumnJoin;
import org.subseq.solver.msa.internal.ColumnLayout;
import org.subseq.solver.msa.internal.GuideTree;
import org.subseq.solver.msa.internal.ResidueCodes;
import org.subseq.solver.msa.internal.progressive.ColumnProfile;
import org.subseq.solver.msa.internal.progressive.ProfileAlignment;

/**
 * Spends the costly method where it matters. Close members are easy to align, so the guide tree is
 * cut into clusters that are aligned progressively, and only their cores are aligned consistently.
 */
public final class ClusteredAlignment {
  private ClusteredAlignment() {}

  /** Returns up to so many subtrees that hold all members, by splitting the large and diverse. */
  public static List<GuideTree> clusters(GuideTree tree, int wanted) {
    List<GuideTree> clusters = new ArrayList<>(List.of(tree));
    while (clusters.size() < Math.min(wanted, tree.size())) {
      GuideTree widest =
          clusters.stream()
              .filter(cluster -> !cluster.isLeaf())
              .max(
                  Comparator.comparingDouble(
                      cluster -> cluster.height() * Math.sqrt(cluster.size())))
              .orElseThrow();
      clusters.remove(widest);
      clusters.addAll(widest.children());
    }
    return clusters;
  }

  /** Returns the profile of all members, given an alignment of the clusters' cores. */
  public static ColumnProfile merge(
      List<ColumnProfile> clusters, ColumnLayout cores, ResidueCodes codes, Meter meter) {
    ColumnProfile all =
        ColumnProfile.scaffold(
            clusters.toArray(ColumnProfile[]::new), cores.columns(), cores.width());
    int[] moved = IntStream.range(0, cores.width()).toArray();
    for (int k = 0; k < clusters.size(); k++) {
      ColumnProfile cluster = clusters.get(k);
      int[] core = cluster.core();
      int[] partners = new int[all.width()];
      Arrays.fill(partners, -1);
      for (int position = 0; position < core.length; position++) {
        partners[moved[cores.columns()[k][position]]] = core[position];
      }
      ColumnJoin join =
          all.joinAt(
              cluster, new ProfileAlignment(all, cluster, codes, meter).withInsertions(partners));
      moved = ColumnJoin.follow(moved, join.firstColumns());
      all = all.joined(cluster, join);
    }
    return all;
  }
}
