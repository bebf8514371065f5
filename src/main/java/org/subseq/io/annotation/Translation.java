package org.subseq.io.annotation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The protein of a coding feature.
 *
 * @param protein empty if there is none
 * @param note why there is none, or why it is not simply what both the bases and the record say
 * @param doubtful whether the note tells of something wrong
 */
record Translation(String protein, String note, boolean doubtful) {
  private static final Pattern EXCEPTION =
      Pattern.compile("(?i)\\(?pos:(?<place>.+?),\\s*+aa:\\s*+(?<residue>\\w++)");
  private static final List<String> RESIDUE_NAMES =
      List.of(
          "ala", "arg", "asn", "asp", "cys", "gln", "glu", "gly", "his", "ile", "leu", "lys", "met",
          "phe", "pro", "ser", "thr", "trp", "tyr", "val", "sec", "pyl", "asx", "glx", "xle",
          "term");
  private static final String RESIDUES = "ARNDCQEGHILKMFPSTWYVUOBZJ*";

  /**
   * Translates a feature's bases, and checks them against its own {@code /translation}.
   *
   * @param usualCode the genetic code that the record's other features name, if any does
   */
  static Translation of(Feature feature, AnnotatedSequence record, Optional<String> usualCode) {
    if (!feature.key().equals("CDS")) {
      return none("The feature is no CDS but " + feature.key() + ", so it has no protein");
    }
    String stated = feature.qualifier("translation").orElse("").toUpperCase(Locale.ROOT);
    // By the specification, a translation without a number is by the standard code.
    Optional<String> number =
        feature.qualifier("transl_table").or(() -> usualCode.filter(code -> stated.isEmpty()));
    Optional<GeneticCode> code = GeneticCode.numbered(number.orElse("1"));
    Optional<String> bases = record.residuesAt(feature.location());
    if (bases.isEmpty() || code.isEmpty()) {
      String cause =
          bases.isEmpty()
              ? FeatureRows.whyNoResidues(feature, record)
              : "There is no genetic code " + number.orElse("");
      return stated.isEmpty() ? none(cause) : taken(stated, cause);
    }
    String protein = translate(feature, bases.get().replace('U', 'T'), code.get(), record);
    return stated.isEmpty()
        ? unchecked(protein, feature, number.isEmpty() && isMitochondrial(record))
        : checked(protein, withoutStop(stated), feature, code.get());
  }

  private static String translate(
      Feature feature, String bases, GeneticCode code, AnnotatedSequence record) {
    int frame = "123".indexOf(feature.qualifier("codon_start").orElse("1").charAt(0));
    int skipped = Math.max(0, frame);
    StringBuilder protein = new StringBuilder();
    for (int at = skipped; at + 2 <= bases.length(); at += 3) {
      boolean whole = at + 3 <= bases.length();
      String codon = whole ? bases.substring(at, at + 3) : bases.substring(at) + "N";
      char residue = code.residue(codon);
      if (at == 0 && !feature.location().openStart() && code.starts().contains(codon)) {
        protein.append('M');
      } else if (at + 3 == bases.length() && code.ends().contains(codon)) {
        protein.append('*');
      } else if (whole || "XBZJ".indexOf(residue) < 0) {
        protein.append(residue);
      }
    }
    for (String exception : feature.values("transl_except")) {
      Matcher parts = EXCEPTION.matcher(exception);
      if (parts.lookingAt()) {
        int known = RESIDUE_NAMES.indexOf(parts.group("residue").toLowerCase(Locale.ROOT));
        long offset =
            Location.parse(parts.group("place"), record.residues().length(), own -> true)
                .filter(place -> !place.parts().isEmpty())
                .map(place -> offset(place.first(), feature.location()))
                .orElse(-1L);
        if (offset >= skipped && (offset - skipped) / 3 < protein.length()) {
          protein.setCharAt((int) (offset - skipped) / 3, known < 0 ? 'X' : RESIDUES.charAt(known));
        }
      }
    }
    return withoutStop(protein.toString());
  }

  /** Returns how many of a feature's bases come before a codon, or -1 if it lies outside. */
  private static long offset(Location.Part codon, Location location) {
    long before = 0;
    for (Location.Part part : location.parts()) {
      // Some records leave out the codon's complement().
      long start = part.reverse() ? codon.high() : codon.low();
      if (part.low() <= start && start <= part.high()) {
        return before + (part.reverse() ? part.high() - start : start - part.low());
      }
      before += part.length();
    }
    return -1;
  }

  private static Translation checked(
      String protein, String stated, Feature feature, GeneticCode code) {
    if (protein.equals(stated)) {
      return new Translation(protein, "", false);
    }
    int at = 0;
    while (at < Math.min(protein.length(), stated.length())
        && protein.charAt(at) == stated.charAt(at)) {
      at++;
    }
    String difference =
        String.format(
            Locale.ROOT,
            "At residue %d the bases give %s by genetic code %d, and the record's translation has"
                + " %s",
            at + 1,
            residueAt(protein, at),
            code.number(),
            residueAt(stated, at));
    Optional<String> exception = feature.qualifier("exception");
    if (exception.isPresent()) {
      return taken(stated, difference + ", which it explains by " + exception.get());
    }
    if (protein.length() == stated.length() + 1 && at == stated.length() && endsInPart(feature)) {
      // Whether the two bases of a last codon give a residue has changed over the years.
      return new Translation(stated, "", false);
    }
    return new Translation(protein, difference + "; this is what the bases give", true);
  }

  private static boolean endsInPart(Feature feature) {
    long bases = feature.location().parts().stream().mapToLong(Location.Part::length).sum();
    int skipped =
        Math.max(0, "123".indexOf(feature.qualifier("codon_start").orElse("1").charAt(0)));
    return (bases - skipped) % 3 == 2;
  }

  private static Translation unchecked(String protein, Feature feature, boolean codeInDoubt) {
    if (codeInDoubt) {
      return new Translation(
          protein,
          "The record is of a mitochondrion but names no genetic code, so the standard one was used",
          true);
    }
    if (feature.has("pseudo") || feature.has("pseudogene")) {
      return new Translation(protein, "The record calls it a pseudogene", true);
    }
    int stop = protein.indexOf('*');
    return new Translation(
        protein, stop < 0 ? "" : "Codon " + (stop + 1) + " is a stop", stop >= 0);
  }

  private static boolean isMitochondrial(AnnotatedSequence record) {
    return record.description().toLowerCase(Locale.ROOT).contains("mitochondri")
        || record.features().stream()
            .limit(1)
            .anyMatch(source -> source.qualifier("organelle").orElse("").startsWith("mito"));
  }

  private static String residueAt(String protein, int at) {
    return at < protein.length() ? protein.substring(at, at + 1) : "no more";
  }

  private static String withoutStop(String protein) {
    return protein.endsWith("*") ? protein.substring(0, protein.length() - 1) : protein;
  }

  private static Translation taken(String stated, String cause) {
    return new Translation(stated, cause + "; this is the record's own translation", false);
  }

  private static Translation none(String cause) {
    return new Translation("", cause, true);
  }
}
