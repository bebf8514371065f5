package org.subseq.operation.hints;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How suppliers and search engines write peptides and oligos, with more letters than residues. */
final class PeptideNotation {
  private static final String BEFORE =
      "(?:Ac|H2N|NH2|Boc|Fmoc|Biotin|FITC|(?:6-?)?FAM|HEX|Cy[35]|pGlu|Pyr)-";
  private static final String AFTER = "-(?:NH2|OH|COOH|CONH2|BHQ-?\\d?|TAMRA|MGB|pNA|amide)";
  private static final Pattern ENDS =
      Pattern.compile(BEFORE + "[A-Z]{3,}+(" + AFTER + ")?|(H-)?[A-Z]{3,}+" + AFTER);
  private static final Pattern FLANKS = Pattern.compile("[KR-]\\.[A-Z]{4,}+\\.[A-Z-]");
  private static final Pattern TAG =
      Pattern.compile(
          "(?<=[A-Z])[(\\[](?:[+-]?\\d++\\.\\d++|[+-]\\d++|(?i:unimod):\\d++)[)\\]]|/[35i]\\w[\\w-]*+/"
              + "|(?<![a-z])ox(?=M)|(?<=M)ox(?![a-z])");
  private static final Pattern THREE_LETTERS =
      Pattern.compile(
          "(H-|Ac-)?((Ala|Arg|Asn|Asp|Cys|Gln|Glu|Gly|His|Ile|Leu|Lys|Met|Phe|Pro|Ser|Thr|Trp|Tyr|Val|Xaa|Ter)[- ]?){2,}+(OH|NH2)?");

  private PeptideNotation() {}

  /** Returns what a cell has besides residues and what to do, as a clause. */
  static Optional<String> of(String cell) {
    if (cell.length() > CharacterCensus.SAMPLE || isPlain(cell)) {
      return Optional.empty();
    }
    if (THREE_LETTERS.matcher(cell).matches()) {
      return Optional.of(
          "is in three-letter codes, but was read letter by letter; write one letter for each residue");
    }
    Matcher tag = TAG.matcher(cell);
    String what;
    if (tag.find()) {
      what = "the tag " + Hints.quoted(tag.group());
    } else if (ENDS.matcher(cell).matches()) {
      what = "an end group or label";
    } else if (FLANKS.matcher(cell).matches()) {
      what = "a neighbouring residue beyond each dot";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        "has "
            + what
            + ", whose letters and marks were compared as symbols; keep only the sequence itself");
  }

  /** Most cells are letters of one case, which need no pattern. */
  private static boolean isPlain(String cell) {
    int all = 0xff;
    int any = 0;
    for (int at = 0; at < cell.length(); at++) {
      all &= cell.charAt(at);
      any |= cell.charAt(at);
    }
    // In ASCII, one bit is set in all letters, and the next in the small ones.
    return (all & 0x40) != 0 && (all & 0x20) == (any & 0x20);
  }
}
