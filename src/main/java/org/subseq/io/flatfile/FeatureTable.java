package org.subseq.io.flatfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.subseq.io.annotation.Feature;
import org.subseq.io.annotation.Location;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;

/** Collects the genes and their products from the lines of a GenBank record's FEATURES. */
final class FeatureTable {
  private static final Set<String> KEYS = Set.of("gene", "CDS", "tRNA", "rRNA", "tmRNA", "ncRNA");
  private static final Set<String> NAMING =
      Set.of("gene", "locus_tag", "standard_name", "label", "product", "protein_id");

  /** Keys start in column 6, and everything else in column 22. */
  private static final int DEEPEST_KEY = 12;

  private static final int TAB = 8;

  private final FileReport report;
  private final List<Feature> features = new ArrayList<>();
  private final Map<String, String> qualifiers = new HashMap<>();
  private final StringBuilder location = new StringBuilder();
  private final StringBuilder value = new StringBuilder();
  private String key = "";
  private long keyLine;
  private String qualifier = "";
  private boolean inQuotes;

  FeatureTable(FileReport report) {
    this.report = report;
  }

  void add(String line, long number) {
    String text = line.strip();
    if (indent(line) <= DEEPEST_KEY && !text.startsWith("/")) {
      endFeature();
      String[] words = text.split("\\s+", 2);
      key = words[0];
      keyLine = number;
      location.append(words.length > 1 ? words[1] : "");
    } else if (KEYS.contains(key)) {
      continueFeature(text);
    }
  }

  List<Feature> finish() {
    endFeature();
    return features;
  }

  private void continueFeature(String text) {
    if (text.startsWith("/") && !inQuotes) {
      endQualifier();
      int equals = text.indexOf('=');
      qualifier = equals < 0 ? text : text.substring(1, equals);
      value.append(equals < 0 ? "" : text.substring(equals + 1));
    } else if (qualifier.isEmpty()) {
      location.append(text);
    } else if (NAMING.contains(qualifier)) {
      value.append(' ').append(text);
    }
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      inQuotes = !inQuotes;
    }
  }

  private void endQualifier() {
    if (NAMING.contains(qualifier)) {
      String name = value.toString().replace("\"", "").strip();
      if (!name.isEmpty()) {
        qualifiers.putIfAbsent(qualifier, name);
      }
    }
    qualifier = "";
    value.setLength(0);
  }

  private void endFeature() {
    endQualifier();
    if (KEYS.contains(key)) {
      String text = location.toString();
      Location place =
          Location.parse(text)
              .orElseThrow(
                  () ->
                      report.fault(
                          keyLine,
                          "has a location that cannot be read: " + FileReport.quoted(text)));
      if (!place.parts().isEmpty()) {
        features.add(new Feature(key, place, Map.copyOf(qualifiers), keyLine));
      }
      if (features.size() > FileLimits.GENES) {
        throw report.fault(
            keyLine, "gives a record " + FileLimits.beyond(FileLimits.GENES, "genes"));
      }
    }
    qualifiers.clear();
    location.setLength(0);
    inQuotes = false;
  }

  private static int indent(String line) {
    int width = 0;
    for (int i = 0; i < line.length() && line.charAt(i) <= ' '; i++) {
      width += line.charAt(i) == '\t' ? TAB : 1;
    }
    return width;
  }
}
