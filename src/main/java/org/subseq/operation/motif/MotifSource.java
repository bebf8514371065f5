package org.subseq.operation.motif;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Remark;
import org.subseq.operation.motif.MotifLetters.Reading;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;
import org.subseq.solver.motif.PatternVariant;

/**
 * Gives each task its motifs: those of the lists, then the enzymes' sites, then the table's, and
 * then its rows' own.
 */
public final class MotifSource implements Serializable {
  /** Alternatives are hardly so short and so unlike in length. */
  private static final Pattern BAR_AS_CUT =
      Pattern.compile("(?i)[ACGTN]{1,2}\\|[ACGTN]{3,6}|[ACGTN]{3,6}\\|[ACGTN]{1,2}");

  private static final Pattern KIND_PREFIX =
      Pattern.compile("(?i)\\b((?:in|ex)clude(?:[-_ ]subsequence)?)\\s*:");

  /** The characters that a motif reads otherwise if the sequences hold them. */
  private static final List<String> MARKS = List.of("-.<>{}()^/|x".split(""));

  private static final Predicate<String> NONE_HELD = Set.<String>of()::contains;

  /** A motif's text, or an enzyme's name with that enzyme. */
  private record Given(MotifText text, Enzymes.@Nullable Enzyme enzyme) implements Serializable {}

  private final MotifSettings settings;
  private final FrontEnd frontEnd;
  private final boolean finding;
  private final boolean hasTable;
  private final List<Given> shared = new ArrayList<>();
  private final List<String> marks;
  private final List<String> doubts = new ArrayList<>();

  /** The shared motifs of letters, for sequences without marks. A pattern cannot be serialised. */
  private transient volatile @Nullable List<MotifRule> letterRules;

  /** What the last task's motifs need, which are mostly the next one's too. */
  private transient volatile AbsentLetters.@Nullable Needs lastNeeds;

  /**
   * Reads the motifs of the lists, and of the table if there is one.
   *
   * @throws BadInput or {@link InvalidText}, with the message for the user
   */
  public MotifSource(
      MotifSettings settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    this(settings, context, alphabet, frontEnd, false);
  }

  /** Returns the same for motifs that are looked for in the sequences, and not in a solution. */
  public static MotifSource toFind(
      MotifSettings settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    return new MotifSource(settings, context, alphabet, frontEnd, true);
  }

  private MotifSource(
      MotifSettings settings,
      Context context,
      Alphabet alphabet,
      FrontEnd frontEnd,
      boolean finding) {
    this.settings = settings;
    this.frontEnd = frontEnd;
    this.finding = finding;
    Optional<Table> table = context.tables().find(MotifSettings.TABLE);
    hasTable = table.isPresent();
    frontEnd.refuseStray(
        !hasTable && (settings.tableColumn() != null || settings.tableKindColumn() != null),
        "--motifs-file-column and --motifs-file-kind-column need --motifs-file FILE");
    if (settings.iupac() && alphabet.isTokens()) {
      throw new BadInput("IUPAC codes are letters, but the sequences are read as tokens");
    }
    for (MotifKind kind : MotifKind.values()) {
      String place = place("--" + kind.word(), finding ? "Motifs to find" : kind.field());
      settings.entries(kind).forEach(entry -> add(entry, kind, place, alphabet));
    }
    addSites(settings.includeSites(), MotifKind.INCLUDE, finding ? "find" : "include", alphabet);
    addSites(settings.excludeSites(), MotifKind.EXCLUDE, "exclude", alphabet);
    table.ifPresent(rows -> addTable(rows, context, alphabet));
    marks =
        MARKS.stream()
            .filter(mark -> shared.stream().anyMatch(given -> given.text.text().contains(mark)))
            .toList();
    doubts.forEach(context::warn);
  }

  private String place(String option, String field) {
    return " in " + frontEnd.say(option, '"' + field + '"');
  }

  private void addTable(Table table, Context context, Alphabet alphabet) {
    int before = shared.size();
    for (MotifTableRows.Entry row : MotifTableRows.read(table, settings, frontEnd)) {
      // For tokens, a list in a row is one motif, as it is one sequence.
      List<String> entries =
          alphabet.isTokens() ? List.of(row.motifs().text()) : items(row.motifs());
      entries.forEach(entry -> add(entry, row.kind(), row.place(), alphabet));
    }
    if (shared.size() == before) {
      context.warn("The table of motifs holds no motif");
    }
  }

  private void add(String entry, MotifKind kind, String place, Alphabet alphabet) {
    String separators = alphabet.isTokens() ? "\r\n" : ",;\r\n";
    MotifDoubts judge = new MotifDoubts(alphabet, settings.iupac(), frontEnd);
    for (String typed : MotifText.split(entry, next -> separators.indexOf(next) >= 0)) {
      MotifText text = new MotifText(kind, typed, place);
      if (!alphabet.isTokens()
          && Enzymes.find(typed).filter(enzyme -> typed.startsWith(enzyme.name())).isPresent()) {
        throw new BadInput(
            "The motif " + text + " is an enzyme's name; " + judge.howToNameEnzymes());
      }
      text.read(alphabet, typedReading(), NONE_HELD);
      shared.add(new Given(text, null));
      if (doubts.isEmpty() && !alphabet.isTokens() && BAR_AS_CUT.matcher(typed).matches()) {
        doubts.add(
            "The motif "
                + text
                + " is read as two motifs; if | marks where an enzyme cuts, write ^ or leave it out");
      }
      for (String piece : text.pieces(alphabet, NONE_HELD)) {
        if (doubts.isEmpty()) {
          doubt(piece, alphabet, NONE_HELD)
              .ifPresent(doubt -> doubts.add("The motif " + text.shown(piece) + " " + doubt));
        }
      }
    }
  }

  private void addSites(List<String> entries, MotifKind kind, String verb, Alphabet alphabet) {
    String place = place("--" + kind.word() + "-sites", "Restriction sites to " + verb);
    for (String entry : entries) {
      for (Enzymes.Enzyme enzyme : Enzymes.read(entry, place)) {
        if (alphabet.isTokens()) {
          throw new BadInput(
              "The sites" + place + " are bases, but the sequences are read as tokens");
        }
        shared.add(new Given(new MotifText(kind, enzyme.name(), place), enzyme));
      }
    }
  }

  private Reading typedReading() {
    return settings.iupac() ? Reading.BASES_AND_CODES : Reading.PLAIN;
  }

  /** Returns whether there is no motif in the lists, and no column or table to bring one. */
  public boolean isEmpty() {
    return shared.isEmpty() && !hasTable && settings.column() == null;
  }

  boolean hasTable() {
    return hasTable;
  }

  /** Returns what the user should hear about the motifs, even before the run. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** Returns what is odd about a task's motif, given what its sequences hold. */
  Optional<String> doubt(MotifRule rule, Instance instance) {
    return rule.site()
        ? Optional.empty()
        : doubt(rule.pattern().toString(), instance.alphabet(), held(instance));
  }

  private Optional<String> doubt(String motif, Alphabet alphabet, Predicate<String> held) {
    return new MotifDoubts(alphabet, settings.iupac(), frontEnd)
        .about(motif, held)
        .or(
            () ->
                MotifText.flaw(motif, alphabet, typedReading(), held)
                    .map(flaw -> "is read symbol by symbol, since it is no pattern: " + flaw));
  }

  /** Returns the motifs that hold for every task whose sequences have no marks of patterns. */
  public List<MotifRule> sharedRules(Alphabet alphabet) {
    return read(shared, alphabet, NONE_HELD);
  }

  /**
   * Returns a task's constraints.
   *
   * @throws InvalidText if one of its rows' own motifs cannot be read
   */
  public PatternConstraints read(Instance instance) {
    return MotifRule.constraints(rules(instance), settings.ordered());
  }

  /**
   * Returns the motifs that anchor a task's alignment.
   *
   * @throws InvalidText if one is of another kind than included and unbroken
   */
  public List<MotifPattern> anchors(Instance instance) {
    PatternConstraints constraints = read(instance);
    if (!constraints.excluded().isEmpty()
        || !constraints.includedSubsequences().isEmpty()
        || !constraints.excludedSubsequences().isEmpty()) {
      throw new InvalidText("An alignment can only include motifs, and only unbroken ones");
    }
    return constraints.included();
  }

  /**
   * Returns a task's motifs. Tasks that have only the shared motifs of letters get the same list.
   *
   * @throws InvalidText if one of its rows' own motifs cannot be read
   */
  public List<MotifRule> rules(Instance instance) {
    Alphabet alphabet = instance.alphabet();
    Predicate<String> held = held(instance);
    List<MotifRule> listed =
        alphabet.isTokens() || marks.stream().anyMatch(held)
            ? read(shared, alphabet, held)
            : letterRules(alphabet);
    List<Cell> cells = instance.constraints(settings.column());
    if (cells.isEmpty()) {
      return listed;
    }
    List<MotifRule> own = new ArrayList<>();
    for (Cell cell : cells) {
      // Rows that repeat each other's motifs do not ask for them twice, but one row may.
      List<MotifRule> unclaimed = new ArrayList<>(own);
      for (MotifRule rule : read(texts(cell, alphabet), alphabet, held)) {
        Optional<MotifRule> twin = unclaimed.stream().filter(rule::demandsTheSame).findFirst();
        twin.ifPresentOrElse(unclaimed::remove, () -> own.add(rule));
      }
    }
    // Only in an order does a listed motif that a row repeats ask for a second occurrence.
    own.removeIf(
        rule ->
            !(settings.ordered() && rule.kind() == MotifKind.INCLUDE)
                && listed.stream().anyMatch(rule::demandsTheSame));
    return Stream.concat(listed.stream(), own.stream()).toList();
  }

  /** Returns the remark from which the run learns of motifs with letters that no sequence has. */
  @SuppressWarnings("ReferenceEquality") // Only the same list is sure to have the same symbols.
  public List<Remark> remarks(List<MotifRule> rules, Alphabet alphabet, List<Sequence> sequences) {
    // A doubt has named the cause already.
    if (rules.isEmpty() || !doubts.isEmpty()) {
      return List.of();
    }
    AbsentLetters.Needs needs = lastNeeds;
    if (needs == null || needs.rules() != rules) {
      needs = AbsentLetters.Needs.of(rules);
      lastNeeds = needs;
    }
    return List.of(new AbsentLetters(needs, alphabet, sequences, frontEnd));
  }

  /** Returns whether a task's sequences hold a letter or name. */
  public static Predicate<String> held(Instance instance) {
    // Asking the task's own alphabet would count as meeting the letter in that case.
    Alphabet alphabet =
        instance.alphabet().isTokens() ? instance.alphabet() : instance.alphabet().fresh();
    return text -> {
      int symbol = alphabet.isTokens() ? alphabet.token(text) : alphabet.letter(text.charAt(0));
      return symbol >= 0 && instance.sequences().stream().anyMatch(one -> one.holds(symbol));
    };
  }

  /** A letter has one symbol in every alphabet of a run, but a name has not. */
  private List<MotifRule> letterRules(Alphabet alphabet) {
    List<MotifRule> rules = letterRules;
    if (rules == null) {
      rules = sharedRules(alphabet.fresh());
      letterRules = rules;
    }
    return rules;
  }

  private List<MotifRule> read(List<Given> motifs, Alphabet alphabet, Predicate<String> held) {
    List<MotifRule> rules = new ArrayList<>();
    for (Given given : motifs) {
      MotifText text = given.text;
      List<MotifPattern> patterns =
          given.enzyme == null
              ? text.read(alphabet, typedReading(), held)
              : List.of(onEitherStrand(given.enzyme, alphabet.fresh()).named(text.text()));
      for (MotifPattern pattern : patterns) {
        rules.add(new MotifRule(text.kind(), pattern, text.place(), given.enzyme != null));
      }
    }
    return List.copyOf(rules);
  }

  private MotifPattern onEitherStrand(Enzymes.Enzyme enzyme, Alphabet alphabet) {
    Reading reading = finding ? Reading.BASES_AND_CODES : Reading.BASES;
    MotifLetters letters = new MotifLetters(alphabet, reading, NONE_HELD);
    List<PatternVariant> strands = new ArrayList<>(letters.parse(enzyme.site()).variants());
    strands.addAll(letters.parse(enzyme.otherStrand()).variants());
    return MotifPattern.anyOf(strands);
  }

  /**
   * Splits a row's own cell, in which a word such as {@code exclude:} sets the kind from there on.
   */
  private List<Given> texts(Cell cell, Alphabet alphabet) {
    String separators = alphabet.isTokens() ? ";\r\n" : ",;\r\n";
    boolean atSpaces = alphabet.rules().notation() == Notation.LETTERS;
    String text = String.join("\n", items(cell));
    String place = " in the column " + settings.column();
    List<Given> found = new ArrayList<>();
    MotifKind kind = settings.defaultKind();
    Matcher prefix = KIND_PREFIX.matcher(text);
    for (int start = 0; ; start = prefix.end()) {
      boolean more = prefix.find();
      String stretch = text.substring(start, more ? prefix.start() : text.length());
      for (String piece :
          MotifText.split(
              stretch,
              next -> separators.indexOf(next) >= 0 || (atSpaces && Words.isSpace(next)))) {
        found.add(new Given(new MotifText(kind, piece, place), null));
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
}
