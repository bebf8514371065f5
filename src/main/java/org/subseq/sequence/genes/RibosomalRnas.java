package org.subseq.sequence.genes;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ribosomal RNAs, which records name by their subunit or by their size in svedbergs. */
final class RibosomalRnas {
  private static final String RNA = "(?:r?[rd]na|ribosomal(?:[rd]na)?)";
  private static final String RIBOSOMAL = "(?:r[rd]na|ribosomal(?:[rd]na)?)";
  private static final String SMALL =
      "rr?ns|rnr1|srrna|rnas|" + RNA + "?(?:ssu|small)" + RIBOSOMAL + "?";
  private static final String LARGE =
      "rr?nl|rnr2|lrrna|rnal|" + RNA + "?(?:lsu|large)" + RIBOSOMAL + "?";
  private static final Pattern SUBUNIT = Pattern.compile("(" + SMALL + ")|" + LARGE);
  private static final Pattern SIZE =
      Pattern.compile(
          "(?:rrn|" + RNA + ")(\\d\\d?)s?|(\\d\\d?)(?:s(?:small|large)?" + RNA + "?|" + RNA + ")");

  private RibosomalRnas() {}

  /**
   * Returns the standard name for a label's {@linkplain LabelRule#key key}.
   *
   * @param beyond16S whether the genome has a larger RNA than 16S, which is then the small one
   */
  static Optional<String> find(String key, Organelle organelle, boolean beyond16S) {
    Matcher subunit = SUBUNIT.matcher(key);
    if (subunit.matches()) {
      return Optional.of(name(subunit.group(1) != null, organelle));
    }
    boolean animal = organelle == Organelle.ANIMAL_MITOCHONDRION;
    return Optional.ofNullable(
        switch (size(key)) {
          case 4, 45 -> organelle == Organelle.PLASTID ? "rrn4.5" : null;
          case 5 -> "rrn5";
          case 12, 15, 18 -> name(true, organelle);
          case 16 -> name(!animal || beyond16S, organelle);
          case 21, 23, 26 -> name(false, organelle);
          default -> null;
        });
  }

  /** Returns the svedbergs that a key states, without a decimal point, or 0. */
  static int size(String key) {
    Matcher size = SIZE.matcher(key);
    return size.matches() ? Integer.parseInt(size.group(size.group(1) == null ? 2 : 1)) : 0;
  }

  private static String name(boolean small, Organelle organelle) {
    return switch (organelle) {
      case ANIMAL_MITOCHONDRION -> small ? "rrnS" : "rrnL";
      case PLANT_MITOCHONDRION -> small ? "rrn18" : "rrn26";
      case PLASTID -> small ? "rrn16" : "rrn23";
    };
  }
}
