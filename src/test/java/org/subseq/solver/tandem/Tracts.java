package org.subseq.solver.tandem;

import java.util.Random;

/** Random DNA with planted repeats. */
public final class Tracts {
  public static final String BASES = "ACGT";

  private Tracts() {}

  public static String random(Random random, String letters, int length) {
    StringBuilder text = new StringBuilder(length);
    for (int at = 0; at < length; at++) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }

  public static String dna(Random random, int length) {
    return random(random, BASES, length);
  }

  /** Returns a word that is no power of a shorter one. */
  public static String unit(Random random, int period) {
    String unit = dna(random, period);
    return (unit + unit).indexOf(unit, 1) == period ? unit : unit(random, period);
  }

  /** Changes each base with some chance; a fifth of the changes are insertions or deletions. */
  public static String changed(Random random, String text, double chance) {
    StringBuilder changed = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char base = text.charAt(at);
      int kind = random.nextDouble() < chance ? random.nextInt(10) : -1;
      switch (kind) {
        case -1 -> changed.append(base);
        case 0 -> changed.append(base).append(dna(random, 1));
        case 1 -> {}
        default -> changed.append(BASES.charAt((BASES.indexOf(base) + 1 + random.nextInt(3)) % 4));
      }
    }
    return changed.toString();
  }

  /** Returns repeats of all kinds, which touch, nest and hold unknown bases. */
  public static String crowded(Random random, int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      String unit = dna(random, 1 + random.nextInt(random.nextBoolean() ? 6 : 80));
      if (random.nextInt(5) == 0) {
        unit = changed(random, unit.repeat(2 + random.nextInt(5)), 0.2);
      }
      int copies = 2 + random.nextInt(random.nextInt(6) == 0 ? 150 : 15);
      text.append(changed(random, unit.repeat(copies), 0.25 * random.nextDouble()));
      text.append(random(random, random.nextInt(8) == 0 ? "N" : BASES, random.nextInt(4) * 6));
    }
    return text.substring(0, length);
  }

  public static Symbols symbols(String dna) {
    return Symbols.of(dna.length(), at -> BASES.indexOf(dna.charAt(at)));
  }
}
