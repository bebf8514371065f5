package org.subseq.solver.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.solver.Budget;
import org.subseq.solver.LimitReached;

class TreesTest {
  @Test
  void neighbourJoiningRecoversAnyAdditiveTreeAndRootsItInTheMiddle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] paths = paths(randomTree(1 + random.nextInt(trial < 290 ? 20 : 150), random));
      Phylogeny found = build(paths, Trees.Method.NJ);
      assertClose(paths(found), paths);
      double longest = Stream.of(paths).flatMapToDouble(Arrays::stream).max().orElseThrow();
      assertThat(height(found, found.root())).isCloseTo(longest / 2, within(1e-9));
    }
  }

  @Test
  void neighbourJoiningJoinsWhatSearchingTheWholeMatrixJoins() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      double[][] matrix = noisy(4 + random.nextInt(50), random);
      assertThat(splits(build(matrix, Trees.Method.NJ)))
          .isEqualTo(splitsByDefinition(matrix, true));
    }
  }

  @Test
  void upgmaAlwaysJoinsTheClosestPairAtHalfItsMeanDistance() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      double[][] matrix = noisy(4 + random.nextInt(30), random);
      Phylogeny tree = build(matrix, Trees.Method.UPGMA);
      assertThat(splits(tree)).isEqualTo(splitsByDefinition(matrix, false));
      for (int node = tree.leaves(); node <= tree.root(); node++) {
        BitSet right = below(tree, tree.right(node));
        double mean =
            below(tree, tree.left(node)).stream()
                .mapToDouble(
                    one ->
                        right.stream()
                            .mapToDouble(other -> matrix[one][other])
                            .average()
                            .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(height(tree, node)).isCloseTo(mean / 2, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void tiesEverywhereGiveAStar(Trees.Method method) {
    for (double distance : new double[] {0, 0.1}) {
      Phylogeny tree = Trees.build(40, (row, column) -> distance, method, Budget.unlimited());
      assertThat(paths(tree)[39][7]).isCloseTo(distance, within(1e-9));
      assertThat(tree.clusters(distance)).containsOnly(0);
    }
  }

  @Test
  void clustersFitTheCutAndNoFewerWould() {
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      Phylogeny tree = randomTree(1 + random.nextInt(6), random);
      double[][] paths = paths(tree);
      double cut = 3 * random.nextDouble();
      int[] clusters = tree.clusters(cut);
      assertThat(fits(clusters, paths, cut)).isTrue();
      long fewest = Long.MAX_VALUE;
      for (int branches = 0; branches < 1 << tree.root(); branches++) {
        int[] parts = parts(tree, branches);
        if (fits(parts, paths, cut)) {
          fewest = Math.min(fewest, IntStream.of(parts).distinct().count());
        }
      }
      assertThat(IntStream.of(clusters).distinct().count()).isEqualTo(fewest);
    }
  }

  @Test
  void badInputAndLimitsAreRefused() {
    assertThatThrownBy(
            () -> Trees.build(2, (row, column) -> Double.NaN, Trees.Method.NJ, Budget.unlimited()))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Phylogeny.of(new int[] {0, 0}, new double[3]))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                Trees.build(
                    100, (row, column) -> 1, Trees.Method.NJ, Budget.of(Duration.ofDays(1), 100)))
        .isInstanceOf(LimitReached.class);
  }

  private static Phylogeny build(double[][] matrix, Trees.Method method) {
    return Trees.build(
        matrix.length, (row, column) -> matrix[row][column], method, Budget.unlimited());
  }

  /** A tenth of the branches have no length. */
  private static Phylogeny randomTree(int leaves, Random random) {
    List<Integer> open = new ArrayList<>(IntStream.range(0, leaves).boxed().toList());
    int[] children = new int[2 * leaves - 2];
    for (int at = 0; at < children.length; at += 2) {
      children[at] = open.remove(random.nextInt(open.size()));
      children[at + 1] = open.remove(random.nextInt(open.size()));
      open.add(leaves + at / 2);
    }
    return Phylogeny.of(
        children,
        random.doubles(2L * leaves - 1).map(length -> length < 0.1 ? 0 : length).toArray());
  }

  private static double[][] noisy(int leaves, Random random) {
    double[][] matrix = paths(randomTree(leaves, random));
    double noise = 0.01 + 10 * random.nextDouble();
    for (int row = 0; row < leaves; row++) {
      for (int column = 0; column < row; column++) {
        matrix[row][column] += noise * random.nextDouble();
        matrix[column][row] = matrix[row][column];
      }
    }
    return matrix;
  }

  /** Joins clusters by searching all pairs at each step. */
  private static Set<BitSet> splitsByDefinition(double[][] given, boolean neighbours) {
    double[][] matrix = Stream.of(given).map(double[]::clone).toArray(double[][]::new);
    Map<Integer, BitSet> open = new TreeMap<>();
    IntStream.range(0, matrix.length)
        .forEach(leaf -> open.computeIfAbsent(leaf, own -> new BitSet()).set(leaf));
    Set<BitSet> splits = new HashSet<>();
    while (open.size() > 2) {
      double[] sums = new double[matrix.length];
      open.keySet().forEach(one -> open.keySet().forEach(other -> sums[one] += matrix[one][other]));
      int one = -1;
      int other = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int row : open.keySet()) {
        for (int column : open.keySet()) {
          double value =
              matrix[row][column]
                  - (neighbours ? (sums[row] + sums[column]) / (open.size() - 2) : 0);
          if (column < row && value < least) {
            least = value;
            one = row;
            other = column;
          }
        }
      }
      BitSet gone = open.remove(other);
      double share =
          (double) gone.cardinality() / (gone.cardinality() + open.get(one).cardinality());
      for (int third : open.keySet()) {
        if (third != one) {
          matrix[one][third] =
              neighbours
                  ? (matrix[one][third] + matrix[other][third] - matrix[one][other]) / 2
                  : (1 - share) * matrix[one][third] + share * matrix[other][third];
          matrix[third][one] = matrix[one][third];
        }
      }
      open.get(one).or(gone);
      addSplit(open.get(one), matrix.length, splits);
    }
    return splits;
  }

  private static Set<BitSet> splits(Phylogeny tree) {
    Set<BitSet> splits = new HashSet<>();
    IntStream.range(0, tree.root())
        .forEach(node -> addSplit(below(tree, node), tree.leaves(), splits));
    return splits;
  }

  private static void addSplit(BitSet side, int leaves, Set<BitSet> splits) {
    BitSet split = (BitSet) side.clone();
    split.flip(0, side.get(0) ? leaves : 0);
    if (split.cardinality() > 1 && split.cardinality() < leaves - 1) {
      splits.add(split);
    }
  }

  private static BitSet below(Phylogeny tree, int node) {
    BitSet leaves = new BitSet();
    if (tree.isLeaf(node)) {
      leaves.set(node);
    } else {
      leaves.or(below(tree, tree.left(node)));
      leaves.or(below(tree, tree.right(node)));
    }
    return leaves;
  }

  private static double height(Phylogeny tree, int node) {
    return tree.isLeaf(node)
        ? 0
        : IntStream.of(tree.left(node), tree.right(node))
            .mapToDouble(child -> tree.length(child) + height(tree, child))
            .max()
            .orElseThrow();
  }

  private static double[][] paths(Phylogeny tree) {
    double[][] paths = new double[tree.leaves()][tree.leaves()];
    for (int node = 0; node < tree.root(); node++) {
      BitSet side = below(tree, node);
      for (int inside : side.stream().toArray()) {
        for (int outside = side.nextClearBit(0);
            outside < paths.length;
            outside = side.nextClearBit(outside + 1)) {
          paths[inside][outside] += tree.length(node);
          paths[outside][inside] += tree.length(node);
        }
      }
    }
    return paths;
  }

  /** Returns each leaf's part, when the branches above the nodes with a bit are cut. */
  private static int[] parts(Phylogeny tree, int branches) {
    int[] parts = new int[tree.root() + 1];
    for (int node = tree.root(); !tree.isLeaf(node); node--) {
      for (int child : new int[] {tree.left(node), tree.right(node)}) {
        parts[child] = (branches >> child & 1) == 1 ? child + 1 : parts[node];
      }
    }
    return Arrays.copyOf(parts, tree.leaves());
  }

  private static boolean fits(int[] clusters, double[][] paths, double cut) {
    for (int one = 0; one < paths.length; one++) {
      for (int other = 0; other < one; other++) {
        if (clusters[one] == clusters[other] && paths[one][other] > cut) {
          return false;
        }
      }
    }
    return true;
  }

  private static void assertClose(double[][] found, double[][] expected) {
    for (int row = 0; row < expected.length; row++) {
      assertThat(found[row]).containsExactly(expected[row], within(1e-9));
    }
  }
}
