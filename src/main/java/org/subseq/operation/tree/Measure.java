package org.subseq.operation.tree;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * What a table's values mean.
 *
 * @param name the column's
 * @param identical the value of a sequence with itself: 0 for a distance
 */
record Measure(String name, boolean isSimilarity, double identical) implements Serializable {
  private static final Pattern DISTANCE =
      words(
          "dist\\w*|dissimilar\\w*|diff\\w*|diverg\\w*|rearrangements?|breakpoints?|blocks|gaps|mismatch\\w*|snps?|rmsd|[ep].?value");
  private static final Pattern SIMILARITY =
      words("sim|similar\\w*|p?ident\\w*|ani|aai|(bit)?score|length|shared|coverage|correlation");
  private static final Pattern PERCENTAGE =
      words("sim|similar\\w*|p?ident\\w*|ani|aai|coverage|percent\\w*");
  private static final Pattern COUNT = words("bitscore|length|shared");

  /** Returns what a column's name says; {@code AUTO} if nothing. */
  static TreeOperation.Meaning suggestedBy(String name) {
    if (DISTANCE.matcher(name).find()) {
      return TreeOperation.Meaning.DISTANCE;
    }
    return SIMILARITY.matcher(name).find()
        ? TreeOperation.Meaning.SIMILARITY
        : TreeOperation.Meaning.AUTO;
  }

  static Measure distance(String name) {
    return new Measure(name, false, 0);
  }

  /** Returns a share, a percentage, or else a score that has no top but its highest value. */
  static Measure similarity(String name, double highest) {
    if (highest <= 1 && !COUNT.matcher(name).find()) {
      return new Measure(name, true, 1);
    }
    return new Measure(
        name, true, highest <= 100 && PERCENTAGE.matcher(name).find() ? 100 : highest);
  }

  double toDistance(double value) {
    return isSimilarity ? identical - value : value;
  }

  /** Returns what a branch's length measures, such as "1 − Similarity". */
  String unit() {
    return isSimilarity ? plain(identical) + " − " + name : name;
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(" + choices + ")(?![a-z])");
  }
}
