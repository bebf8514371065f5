package org.subseq.sequence.genes;

import java.util.List;
import java.util.Optional;

/**
 * Reads a tRNA's anticodon from its bases. The anticodon is the middle of a loop of seven bases,
 * with a U before it and a purine after it, on a stem of five pairs, some 30 bases from the start.
 * That arm is there even in mitochondrial tRNAs that have lost another.
 *
 * @param score of 17 for a perfect arm
 */
record AnticodonLoop(String anticodon, int score) {
  /** Four pairs of the stem, with the U and the purine, or the like. */
  private static final int CREDIBLE = 11;

  /** An arm so good that it outweighs what the record says. */
  private static final int CERTAIN = 15;

  /** The lead that the best arm needs over one with another anticodon. */
  private static final int LEAD = 2;

  private static final int STEM = 5;

  /** The bases before the anticodon, from a tRNA without its D arm to one with a long arm. */
  private static final int EARLIEST = 17;

  private static final int LATEST = 40;

  /** The T arm looks like another, but ends so close to the tRNA's end. */
  private static final int FEWEST_AFTER = 21;

  /** Returns the one of some anticodons, written as RNA, that the bases clearly have. */
  static Optional<AnticodonLoop> find(String bases, List<String> anticodons) {
    String rna = TransferRna.asRna(bases);
    AnticodonLoop best = new AnticodonLoop("", 0);
    int rival = 0;
    for (String anticodon : anticodons) {
      int score = score(rna, anticodon);
      rival = Math.max(rival, Math.min(score, best.score));
      best = score > best.score ? new AnticodonLoop(anticodon, score) : best;
    }
    return best.score >= CREDIBLE && best.score >= rival + LEAD
        ? Optional.of(best)
        : Optional.empty();
  }

  /**
   * Returns whether the bases have no arm with any of some anticodons, and their other strand has.
   */
  static boolean isOnOtherStrand(String bases, List<String> anticodons) {
    String rna = TransferRna.asRna(bases);
    return anticodons.stream().allMatch(anticodon -> score(rna, anticodon) < CREDIBLE)
        && find(otherStrand(rna), anticodons).filter(AnticodonLoop::isCertain).isPresent();
  }

  /** Returns the reverse complement, as RNA. */
  static String otherStrand(String bases) {
    StringBuilder other = new StringBuilder();
    TransferRna.asRna(bases)
        .chars()
        .forEach(base -> other.append("NUGCA".charAt("ACGU".indexOf(base) + 1)));
    return other.reverse().toString();
  }

  boolean isCertain() {
    return score >= CERTAIN;
  }

  private static int score(String rna, String anticodon) {
    int score = 0;
    for (int at = rna.indexOf(anticodon); at >= 0; at = rna.indexOf(anticodon, at + 1)) {
      score = Math.max(score, score(rna, at));
    }
    return score;
  }

  private static int score(String rna, int at) {
    if (at < 2 + STEM || at + FEWEST_AFTER > rna.length()) {
      return 0;
    }
    int score = at >= EARLIEST && at <= LATEST ? 2 : 0;
    score += rna.charAt(at - 1) == 'U' ? 2 : 0;
    score += "AG".indexOf(rna.charAt(at + 3)) >= 0 ? 2 : 0;
    score += "CU".indexOf(rna.charAt(at - 2)) >= 0 ? 1 : 0;
    for (int pair = 0; pair < STEM; pair++) {
      score +=
          switch ("" + rna.charAt(at - 3 - pair) + rna.charAt(at + 5 + pair)) {
            case "AU", "UA", "GC", "CG" -> 2;
            case "GU", "UG" -> 1;
            default -> 0;
          };
    }
    return score;
  }
}
