package org.subseq.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.solver.tree.Phylogeny;

/** Writes a tree in the Newick format. */
public final class Newick {
  /** A reader turns an underscore outside quotes into a blank, so it is not among these. */
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9.+|/\\\\-]+");

  /** Those of the longest branch. More would only show the rounding of sums. */
  private static final int DIGITS = 12;

  private Newick() {}

  /** Returns the tree on one line, with a name for each leaf. */
  public static String of(Phylogeny tree, List<String> names) {
    BigDecimal longest =
        BigDecimal.valueOf(
            IntStream.rangeClosed(0, tree.root()).mapToDouble(tree::length).max().orElse(0));
    int decimals = DIGITS - (longest.precision() - longest.scale());
    StringBuilder text = new StringBuilder();
    // A tree can be as deep as it has leaves, which is too deep for recursion.
    Deque<Integer> path = new ArrayDeque<>(List.of(tree.root()));
    int[] visits = new int[tree.root() + 1];
    while (!path.isEmpty()) {
      int node = path.getFirst();
      if (!tree.isLeaf(node) && visits[node] < 2) {
        text.append(visits[node] == 0 ? '(' : ',');
        path.push(visits[node]++ == 0 ? tree.left(node) : tree.right(node));
      } else {
        text.append(tree.isLeaf(node) ? label(names.get(node)) : ")");
        text.append(node == tree.root() ? ";" : ":" + number(tree.length(node), decimals));
        path.pop();
      }
    }
    return text.toString();
  }

  /** The format has no way to write a line break in a name, so that becomes a blank. */
  private static String label(String name) {
    return PLAIN.matcher(name).matches()
        ? name
        : "'" + name.replace("'", "''").replaceAll("\\R", " ") + "'";
  }

  private static String number(double length, int decimals) {
    return BigDecimal.valueOf(length)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
