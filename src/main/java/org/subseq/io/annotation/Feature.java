package org.subseq.io.annotation;

import java.util.Map;
import java.util.Optional;

/**
 * A gene of a GenBank record, or a gene's product.
 *
 * @param key its kind: gene, CDS, tRNA and so on
 * @param qualifiers the first value of each qualifier that can name it
 */
public record Feature(String key, Location location, Map<String, String> qualifiers, long line) {
  boolean isGene() {
    return key.equals("gene");
  }

  Optional<String> qualifier(String name) {
    return Optional.ofNullable(qualifiers.get(name));
  }
}
