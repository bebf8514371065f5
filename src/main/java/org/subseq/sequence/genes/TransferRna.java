package org.subseq.sequence.genes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a label says of a tRNA.
 *
 * @param aminoAcid its one-letter code, or fM for the initiator
 * @param number 1 or 2 where the label numbers it, else 0
 * @param triplet an anticodon or a codon, as RNA, or empty
 */
record TransferRna(String aminoAcid, int number, String triplet) {
  static final String INITIATOR = "fM";

  private static final String LETTERS = "ARNDCQEGHILKMFPSTWYV";
  private static final List<String> CODES =
      List.of(
          "ala arg asn asp cys gln glu gly his ile leu lys met phe pro ser thr trp tyr val"
              .split(" "));
  private static final List<String> WORDS =
      List.of(
          "alanine arginine asparagine asparticacid cysteine glutamine glutamicacid glycine histidine isoleucine leucine lysine methionine phenylalanine proline serine threonine tryptophan tyrosine valine"
              .split(" "));
  private static final String NAMED =
      "fmet|" + String.join("|", WORDS) + "|" + String.join("|", CODES);
  private static final String ACID =
      "(?<acid>" + NAMED + "|fm|[" + LETTERS.toLowerCase(Locale.ROOT) + "])";
  private static final String REST = "(?<number>[12])?(?<triplet>[acgtu]{2}[acgtunry])?[12]?";
  private static final Pattern PREFIXED = Pattern.compile("(?:trna|trn|transferrna)" + ACID + REST);
  private static final Pattern HUMAN = Pattern.compile("(?i)mt-t" + ACID + REST);
  private static final Pattern SUFFIXED =
      Pattern.compile("(?<acid>" + NAMED + ")" + REST + "(?:trna|transferrna)?");

  /** As gene orders are printed in papers: K, L1, S(UCN). */
  private static final Pattern LETTER =
      Pattern.compile("[" + LETTERS + "](?:[12]?(?:\\(\\w{3}\\))?)");

  /**
   * Reads a label such as trnL2(taa), tRNA-Leu (UUR) or MT-TL1.
   *
   * @param lettersAlone whether a capital letter by itself stands for a tRNA
   */
  static Optional<TransferRna> parse(String label, boolean lettersAlone) {
    if (label.equals("tRNA")) {
      return Optional.empty();
    }
    boolean letter = lettersAlone && LETTER.matcher(label).matches();
    String key = LabelRule.key(letter ? "trn" + label : label);
    return Stream.of(PREFIXED.matcher(key), HUMAN.matcher(label), SUFFIXED.matcher(key))
        .filter(Matcher::matches)
        .findFirst()
        .map(TransferRna::of);
  }

  /** Returns whether a label is a symbol of the human gene nomenclature, or the mouse's. */
  static boolean isHumanSymbol(String label) {
    return HUMAN.matcher(label).matches();
  }

  static String asRna(String triplet) {
    return triplet.toUpperCase(Locale.ROOT).replace('T', 'U');
  }

  private static TransferRna of(Matcher match) {
    String acid = match.group("acid").toLowerCase(Locale.ROOT);
    int index = Math.max(CODES.indexOf(acid), WORDS.indexOf(acid));
    String letter =
        index >= 0 ? LETTERS.substring(index, index + 1) : acid.toUpperCase(Locale.ROOT);
    String number = match.group("number");
    String triplet = match.group("triplet");
    return new TransferRna(
        acid.startsWith("fm") ? INITIATOR : letter,
        number == null ? 0 : Integer.parseInt(number),
        triplet == null ? "" : asRna(triplet));
  }
}
