package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.solver.motif.Motif;
import org.subseq.solver.motif.MotifConstraints;

/** Gives each task its motifs: those of the lists, then the table's, then its rows' own. */
public final class MotifSource implements Serializable {
  private static final Pattern KIND_PREFIX =
      Pattern.compile("(?i)\\b((?:in|ex)clude(?:[-_ ]subsequence)?)\\s*:");

  private record Rule(MotifKind kind, Motif motif) {}

  private final MotifSettings settings;
  private final boolean hasTable;
  private final List<MotifText> texts = new ArrayList<>();

  /** Those texts as any alphabet of letters reads them. A motif cannot be serialised. */
  private transient volatile @Nullable List<Rule> letterRules;

  /**
   * Reads the motifs of the lists, and of the table if there is one.
   *
   * @throws BadInput or {@link InvalidText}, with the message for the user
   */
  public MotifSource(
      MotifSettings settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    this.settings = settings;
    Optional<Table> table = context.tables().find(MotifSettings.TABLE);
    hasTable = table.isPresent();
    frontEnd.refuseStray(
        !hasTable && (settings.tableColumn() != null || settings.tableKindColumn() != null),
        "--motifs-file-column and --motifs-file-kind-column need --motifs-file FILE");
    if (settings.iupac() && alphabet.isTokens()) {
      throw new BadInput("IUPAC codes are letters, but the sequences are read as tokens");
    }
    List<MotifTableRows.Entry> tableRows =
        table.map(rows -> MotifTableRows.read(rows, settings, frontEnd)).orElse(List.of());
    for (MotifKind kind : MotifKind.values()) {
      settings.entries(kind).forEach(entry -> add(entry, kind, alphabet));
    }
    for (MotifTableRows.Entry row : tableRows) {
      try {
        // For tokens, a list in a row is one motif, as it is one sequence.
        List<String> entries =
            alphabet.isTokens() ? List.of(row.motifs().text()) : items(row.motifs());
        entries.forEach(entry -> add(entry, row.kind(), alphabet));
      } catch (InvalidText fault) {
        throw new BadInput(row.place() + ": " + fault.getMessage(), fault);
      }
    }
    texts.stream()
        .flatMap(text -> text.doubt(alphabet).stream())
        .findFirst()
        .ifPresent(context::warn);
    if (hasTable && tableRows.stream().allMatch(row -> row.motifs().text().isBlank())) {
      context.warn("The table of motifs holds no motif");
    }
  }

  private void add(String entry, MotifKind kind, Alphabet alphabet) {
    for (String piece : MotifText.split(entry, alphabet.isTokens() ? "\r\n" : ",;\r\n", false)) {
      MotifText text = new MotifText(kind, piece);
      text.read(alphabet, settings.iupac());
      texts.add(text);
    }
  }

  /** Returns whether there is no motif in the lists, and no column or table to bring one. */
  boolean isEmpty() {
    return texts.isEmpty() && !hasTable && settings.column() == null;
  }

  /**
   * Returns a task's motifs, each named by its text.
   *
   * @throws InvalidText if one of its rows' own motifs cannot be read
   */
  public MotifConstraints read(Instance instance) {
    Alphabet alphabet = instance.alphabet();
    List<Rule> all = new ArrayList<>(sharedRules(alphabet));
    for (Cell cell : instance.constraints(settings.column())) {
      // Rows that repeat each other's motifs do not ask for them twice.
      Set<Rule> known = new HashSet<>(all);
      read(texts(cell, alphabet), alphabet).stream()
          .filter(rule -> !known.contains(rule))
          .forEach(all::add);
    }
    return new MotifConstraints(
        only(MotifKind.INCLUDE, all),
        only(MotifKind.EXCLUDE, all),
        only(MotifKind.INCLUDE_SUBSEQUENCE, all),
        only(MotifKind.EXCLUDE_SUBSEQUENCE, all),
        settings.ordered(),
        false);
  }

  /** A letter has one symbol in every alphabet of a run, but a name has not. */
  private List<Rule> sharedRules(Alphabet alphabet) {
    if (alphabet.isTokens()) {
      return read(texts, alphabet);
    }
    List<Rule> rules = letterRules;
    if (rules == null) {
      rules = read(texts, alphabet.fresh());
      letterRules = rules;
    }
    return rules;
  }

  private List<Rule> read(List<MotifText> motifs, Alphabet alphabet) {
    return motifs.stream()
        .map(text -> new Rule(text.kind(), text.read(alphabet, settings.iupac())))
        .toList();
  }

  /**
   * Splits a row's own cell, in which a word such as {@code exclude:} sets the kind from there on.
   */
  private List<MotifText> texts(Cell cell, Alphabet alphabet) {
    String separators = alphabet.isTokens() ? ";\r\n" : ",;\r\n";
    boolean atSpaces = alphabet.rules().notation() == Notation.LETTERS;
    String text = String.join("\n", items(cell));
    List<MotifText> found = new ArrayList<>();
    MotifKind kind = settings.defaultKind();
    Matcher prefix = KIND_PREFIX.matcher(text);
    for (int start = 0; ; start = prefix.end()) {
      boolean more = prefix.find();
      String stretch = text.substring(start, more ? prefix.start() : text.length());
      for (String piece : MotifText.split(stretch, separators, atSpaces)) {
        found.add(new MotifText(kind, piece));
      }
      if (!more) {
        return found;
      }
      kind = MotifKind.of(prefix.group(1)).orElseThrow();
    }
  }

  private static List<String> items(Cell cell) {
    return cell instanceof Cell.Items list ? list.items() : List.of(cell.text());
  }

  private static List<Motif> only(MotifKind kind, List<Rule> rules) {
    return rules.stream().filter(rule -> rule.kind == kind).map(Rule::motif).toList();
  }
}
