package org.subseq.operation.motif;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.subseq.solver.internal.Labels;

/** What a motif demands of a solution. */
public enum MotifKind {
  /** The solution has it as a substring. */
  INCLUDE("Motifs to include"),
  /** The solution does not have it as a substring. */
  EXCLUDE("Motifs to exclude"),
  /** The solution has it as a subsequence. */
  INCLUDE_SUBSEQUENCE("Motifs to include, with gaps allowed"),
  /** The solution does not have it as a subsequence. */
  EXCLUDE_SUBSEQUENCE("Motifs to exclude, even with gaps");

  private final String field;

  MotifKind(String field) {
    this.field = field;
  }

  /** Returns the title of its field in a dialog. */
  String field() {
    return field;
  }

  boolean isSubsequence() {
    return this == INCLUDE_SUBSEQUENCE || this == EXCLUDE_SUBSEQUENCE;
  }

  /** Returns the word that tables use for it, such as {@code include-subsequence}. */
  public String word() {
    return Labels.of(this);
  }

  /** Reads a word in any case, with a hyphen, underscore or space. */
  static Optional<MotifKind> of(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
    return Arrays.stream(values()).filter(kind -> kind.word().equals(word)).findFirst();
  }
}
