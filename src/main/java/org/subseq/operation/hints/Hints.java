package org.subseq.operation.hints;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.subseq.operation.FrontEnd;
import org.subseq.sequence.Words;

/** The first hint of each kind, and the words for the settings that they name. */
final class Hints {
  private static final int LONGEST_QUOTATION = 30;

  /** In the order of the warnings. Those up to {@link #STRAY_LINE} explain all later ones. */
  enum Kind {
    TAGS,
    GENE_NAMES,
    RUNS,
    STRAY_LINE,
    DIGITS,
    MARKS,
    SKIPPED_STATES,
    MATCH_MARKS,
    PROTEIN_AGAINST_DNA,
    DNA_AGAINST_RNA,
    UNKNOWN_RUN,
    JOINED_NAMES,
    FEW_SHARED_NAMES
  }

  private final FrontEnd frontEnd;
  private final Map<Kind, String> found = new EnumMap<>(Kind.class);

  Hints(FrontEnd frontEnd) {
    this.frontEnd = frontEnd;
  }

  static String quoted(String text) {
    return '"' + Words.excerpt(text, LONGEST_QUOTATION) + '"';
  }

  boolean has(Kind kind) {
    return found.containsKey(kind);
  }

  void add(Kind kind, Supplier<String> message) {
    if (!has(kind)) {
      found.put(kind, message.get());
    }
  }

  List<String> messages() {
    List<String> messages = new ArrayList<>();
    for (Map.Entry<Kind, String> hint : found.entrySet()) {
      messages.add(hint.getValue());
      if (hint.getKey().compareTo(Kind.STRAY_LINE) <= 0) {
        break;
      }
    }
    return messages;
  }

  String say(String forCommand, String forDialog) {
    return frontEnd.say(forCommand, forDialog);
  }

  String chooseTokens() {
    return say(
        "give --notation tokens",
        "choose \"Gene names (tokens)\" under \"Sequences are written as\"");
  }

  String chooseRuns() {
    return say("give --notation runs", "choose \"Runs\" under \"Sequences are written as\"");
  }

  String same(String rule) {
    return say("give --same " + rule, "type " + rule + " under \"Symbols to treat as the same\"");
  }

  String neverMatch(String symbol) {
    return say(
        "give --never-match " + symbol, "type " + symbol + " under \"Symbols that never match\"");
  }

  String skipSetting() {
    return say("--skip", "\"Characters to skip\"");
  }
}
