package org.subseq.operation.align;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Molecule;
import org.subseq.solver.SubstitutionMatrix;

/**
 * The scores as the user gave them. Whatever is null has the molecule's default.
 *
 * @param matrix the name of a published matrix, or else of a file
 * @param matrixText a matrix as such a file holds it
 */
public record ScoringSettings(
    Molecule molecule,
    @Nullable String matrix,
    @Nullable String matrixText,
    @Nullable Integer match,
    @Nullable Integer mismatch,
    @Nullable Integer gapOpen,
    @Nullable Integer gapExtend)
    implements Serializable {
  public static final ScoringSettings DEFAULT =
      new ScoringSettings(Molecule.AUTO, null, null, null, null, null, null);

  static final String SERIES =
      "The built-in matrices are BLOSUM30 to BLOSUM90 in steps of 5, BLOSUM62, BLOSUM100, and PAM10"
          + " to PAM500 in steps of 10";

  private static final Pattern LIKE_A_NAME = Pattern.compile("(?i)(BLOSS?UM|PAM)[-_ ]?\\d*");

  /** Throws {@link BadInput}, with the setting's name, if one makes no sense. */
  void check(FrontEnd frontEnd) {
    String matchName = frontEnd.say("--match", "The score of a match");
    String mismatchName = frontEnd.say("--mismatch", "The score of a mismatch");
    checkCost(gapOpen, frontEnd.say("--gap-open", "The cost of opening a gap"));
    checkCost(gapExtend, frontEnd.say("--gap-extend", "The cost of extending a gap"));
    checkSize(match, matchName);
    checkSize(mismatch, mismatchName);
    if ((matrix != null || matrixText != null) && hasPlainScores()) {
      throw new BadInput("--matrix gives all scores, so it cannot go with --match or --mismatch");
    }
    if (match != null && match <= 0) {
      throw new BadInput(matchName + " must be above 0, not " + match);
    }
    int matchScore = match != null ? match : ScoringSource.MATCH;
    if (mismatch != null && mismatch >= matchScore) {
      throw new BadInput(
          mismatchName
              + " must be below that of a match, which is "
              + matchScore
              + "; for a penalty, write -"
              + mismatch);
    }
    if (matrix != null
        && !isPublished()
        && (frontEnd == FrontEnd.DIALOG || LIKE_A_NAME.matcher(matrix).matches())) {
      throw new BadInput("No matrix is named " + matrix + ". " + SERIES);
    }
  }

  boolean isPublished() {
    return matrix != null && SubstitutionMatrix.names().contains(matrix.toUpperCase(Locale.ROOT));
  }

  boolean hasPlainScores() {
    return match != null || mismatch != null;
  }

  /** Returns settings that can be prepared without opening a file, which may be a pipe. */
  ScoringSettings withoutFile() {
    return new ScoringSettings(molecule, null, matrixText, match, mismatch, gapOpen, gapExtend);
  }

  private static void checkCost(@Nullable Integer cost, String name) {
    checkSize(cost, name);
    if (cost != null && cost < 0) {
      throw new BadInput(
          name + " is subtracted from the score, so it cannot be negative; write " + -cost);
    }
  }

  private static void checkSize(@Nullable Integer value, String name) {
    if (value != null && Math.abs((long) value) > SubstitutionMatrix.LIMIT) {
      throw new BadInput(name + " must lie within ±1,000,000, but is " + value);
    }
  }
}
