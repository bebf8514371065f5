package org.subseq.io.interval;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.annotation.Feature;
import org.subseq.io.annotation.Location;
import org.subseq.io.text.FileReport;

/**
 * A line of GFF3 or GTF.
 *
 * @param key its type as a feature table would have it
 * @param attributes by names in lower case
 */
record GffLine(
    String sequence, String key, Location.Part part, int phase, Map<String, String> attributes) {
  private static final int COLUMNS = 9;

  /** Either {@code name=value} or {@code name "value"}. */
  private static final Pattern ATTRIBUTE =
      Pattern.compile("([^\\s=;\"]++)(?:\\s*+=\\s*+|\\s++)?(?:\"([^\"]*+)\"|([^;]*+))");

  /** The columns of a second line, whose line break was lost. */
  private static final Pattern JOINED =
      Pattern.compile("\\t\\d++\\t\\d++\\t[^\\t]++\\t[-+.?]\\t[012.]");

  private static final Pattern BARE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Set<String> OTHER_RNAS = Set.of("lnc_rna", "lncrna", "mirna", "srp_rna");

  /** Returns nothing if the line is none of this kind. */
  static Optional<GffLine> parse(String line) {
    return Columns.of(line, COLUMNS, GffLine::isSensible).map(GffLine::of);
  }

  /** Returns a line's columns, or refuses it. */
  static List<String> columns(String text, long line, FileReport report) {
    return Columns.of(text, COLUMNS, GffLine::isSensible)
        .filter(columns -> Columns.position(columns.get(3)) <= Columns.position(columns.get(4)))
        .orElseThrow(
            () ->
                report.fault(
                    line,
                    "is no line of GFF or GTF, which has nine columns, a start before its end,"
                        + " and a strand: "
                        + FileReport.quoted(text)));
  }

  Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name)).filter(value -> !value.isEmpty());
  }

  private static boolean isSensible(List<String> columns) {
    return columns.size() >= COLUMNS - 1
        && !JOINED.matcher(columns.get(columns.size() - 1)).find()
        && Columns.position(columns.get(3)) >= 0
        && Columns.position(columns.get(4)) >= 0
        && isOneOf(columns.get(6), "+-.?")
        && isOneOf(columns.get(7), "012.");
  }

  private static boolean isOneOf(String column, String characters) {
    return column.length() == 1 && characters.contains(column);
  }

  static GffLine of(List<String> columns) {
    Map<String, String> attributes = new HashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(columns.size() < COLUMNS ? "" : columns.get(COLUMNS - 1));
    while (attribute.find()) {
      String value = attribute.group(2) == null ? decoded(attribute.group(3)) : attribute.group(2);
      attributes.putIfAbsent(attribute.group(1).toLowerCase(Locale.ROOT), value.strip());
    }
    if (columns.size() == COLUMNS) {
      addBareId(columns.get(2), columns.get(COLUMNS - 1), attributes);
    }
    return new GffLine(
        decoded(columns.get(0)),
        key(columns.get(2)),
        new Location.Part(
            Columns.position(columns.get(3)),
            Columns.position(columns.get(4)),
            columns.get(6).equals("-")),
        Math.max(0, "012".indexOf(columns.get(7))),
        attributes);
  }

  /** AUGUSTUS and BRAKER give a gene only "g1", and its transcript only "g1.t1". */
  private static void addBareId(String type, String text, Map<String, String> attributes) {
    if (attributes.size() == 1 && text.matches("\\w[\\w.-]*+")) {
      if (type.equals("gene")) {
        attributes.put(Feature.GENE_ID, text);
      } else if (type.equals("transcript")) {
        attributes.put(Feature.GENE_ID, text.replaceFirst("\\.t\\d++$", ""));
        attributes.put("transcript_id", text);
      }
    }
  }

  private static String key(String type) {
    String lower = type.toLowerCase(Locale.ROOT);
    if (lower.equals("pseudogene") || lower.endsWith("_gene")) {
      return "gene";
    }
    if (lower.endsWith("transcript")) {
      return "mRNA";
    }
    return OTHER_RNAS.contains(lower)
        ? "ncRNA"
        : lower.equals("exon") ? lower : Feature.spelled(type);
  }

  /** GFF3 escapes as URLs do, except that a plus is a plus. */
  static String decoded(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    String strict = BARE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B");
    return URLDecoder.decode(strict, StandardCharsets.UTF_8);
  }
}
