package org.subseq.operation.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.subseq.io.Newick;
import org.subseq.operation.Column;
import org.subseq.operation.Output;
import org.subseq.operation.Result;
import org.subseq.operation.Values;
import org.subseq.picture.Picture;
import org.subseq.picture.UserText;
import org.subseq.picture.tree.HeatGrid;
import org.subseq.picture.tree.TreeScene;
import org.subseq.solver.internal.Labels;
import org.subseq.solver.tree.Phylogeny;
import org.subseq.solver.tree.Trees;

/** The three tables of a tree. Sequences are listed in the order of its leaves. */
final class TreeTables {
  private static final Column ID = Column.text("ID");
  private static final Column CLUSTER = Column.integer("Cluster");
  private static final Column CLUSTER_SIZE = Column.integer("Cluster size");
  private static final Column REPRESENTATIVE = Column.text("Representative");
  private static final Column NEWICK = Column.text("Newick");
  private static final Column SEQUENCES = Column.integer("Sequences");
  private static final Column CLUSTERS = Column.integer("Clusters");
  private static final Column METHOD = Column.text("Method");
  private static final Column DISTANCE = Column.text("Distance");
  private static final Column TREE_PICTURE = Column.image("Picture");
  private static final Column HEAT_MAP = Column.image("Heat map");

  private final TreeOperation settings;
  private final PairMatrix matrix;
  private final Phylogeny tree;
  private final int[] order;
  private final int[] clusters;
  private final List<List<Integer>> members = new ArrayList<>();

  TreeTables(TreeOperation settings, PairMatrix matrix, Phylogeny tree, int[] clusters) {
    this.settings = settings;
    this.matrix = matrix;
    this.tree = tree;
    this.clusters = clusters;
    order = tree.order();
    for (int leaf : order) {
      if (clusters[leaf] == members.size()) {
        members.add(new ArrayList<>());
      }
      members.get(clusters[leaf]).add(leaf);
    }
  }

  static List<Output> outputs(boolean pictures) {
    List<Column> tree = new ArrayList<>(pictures ? List.of(TREE_PICTURE, HEAT_MAP) : List.of());
    tree.addAll(List.of(SEQUENCES, CLUSTERS, METHOD, DISTANCE, NEWICK));
    return List.of(
        Output.of(Output.RESULTS, List.of(ID, CLUSTER, CLUSTER_SIZE, REPRESENTATIVE)),
        Output.of(TreeOperation.TREE, tree),
        Output.of(TreeOperation.MATRIX, List.of(ID)).opened());
  }

  Result result() {
    List<Column> columns =
        IntStream.of(order)
            .mapToObj(leaf -> Column.decimal("leaf " + leaf).named(matrix.names.get(leaf)))
            .toList();
    return new Result()
        .addAll(Output.RESULTS, clusterRows())
        .add(TreeOperation.TREE, treeRow())
        .addAll(
            TreeOperation.MATRIX,
            columns,
            () -> IntStream.of(order).mapToObj(leaf -> matrixRow(leaf, columns)).iterator());
  }

  private List<Values> clusterRows() {
    List<String> representatives =
        members.stream().map(own -> matrix.names.get(medoid(own))).toList();
    List<Values> rows = new ArrayList<>();
    for (int leaf : order) {
      rows.add(
          new Values()
              .set(ID, matrix.names.get(leaf))
              .set(CLUSTER, clusters[leaf] + 1)
              .set(CLUSTER_SIZE, members.get(clusters[leaf]).size())
              .set(REPRESENTATIVE, representatives.get(clusters[leaf])));
    }
    matrix.leftOut.forEach(name -> rows.add(new Values().set(ID, name)));
    return rows;
  }

  /** Returns the member with the least distance to the others; of equals, the table's first. */
  private int medoid(List<Integer> cluster) {
    int[] leaves = cluster.stream().mapToInt(leaf -> leaf).sorted().toArray();
    double[] sums = new double[leaves.length];
    for (int one = 0; one < leaves.length; one++) {
      for (int other = 0; other < one; other++) {
        double distance = matrix.distance(leaves[one], leaves[other]);
        sums[one] += distance;
        sums[other] += distance;
      }
    }
    int best = 0;
    for (int one = 1; one < leaves.length; one++) {
      best = sums[one] < sums[best] ? one : best;
    }
    return leaves[best];
  }

  private Values treeRow() {
    Values row =
        new Values()
            .set(NEWICK, Newick.of(tree, matrix.names))
            .set(SEQUENCES, order.length)
            .set(CLUSTERS, members.size())
            .set(METHOD, Labels.of(settings.method()))
            .set(DISTANCE, matrix.measure.unit());
    if (!settings.pictures()) {
      return row.showing(this::scene);
    }
    TreeScene scene = scene();
    return row.showing(() -> scene)
        .set(TREE_PICTURE, new Picture(scene.showing(TreeScene.Panels.TREE)))
        .set(HEAT_MAP, new Picture(scene.showing(TreeScene.Panels.HEAT_MAP)));
  }

  private Values matrixRow(int leaf, List<Column> columns) {
    Values row = new Values().set(ID, matrix.names.get(leaf));
    for (int place = 0; place < order.length; place++) {
      int other = order[place];
      row.set(
          columns.get(place),
          settings.asDistances() ? matrix.distance(leaf, other) : matrix.value(leaf, other));
    }
    return row;
  }

  private TreeScene scene() {
    Measure measure = matrix.measure;
    Double cut = settings.cut();
    String summary =
        settings.method() == Trees.Method.NJ
            ? "Neighbour joining, rooted at the midpoint"
            : "UPGMA";
    if (cut != null) {
      summary +=
          ". %s %s at %s %s"
              .formatted(
                  UserText.number(members.size()),
                  members.size() == 1 ? "cluster" : "clusters",
                  measure.name(),
                  Measure.plain(cut));
    }
    return new TreeScene(
        summary,
        measure.unit(),
        tree,
        matrix.names,
        cut == null ? List.of() : IntStream.of(clusters).boxed().toList(),
        HeatGrid.of(
            measure.name(),
            measure.isSimilarity(),
            order.length,
            (row, column) -> matrix.value(order[row], order[column])),
        TreeScene.Panels.BOTH);
  }
}
