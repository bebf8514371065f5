package org.subseq.io.fasta;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.Cell;
import org.subseq.io.Header;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;
import org.subseq.io.text.LongText;
import org.subseq.io.text.Records;
import org.subseq.io.text.TitledRecords;
import org.subseq.sequence.MatchDots;
import org.subseq.sequence.PastedText;
import org.subseq.sequence.Placeholders;
import org.subseq.sequence.RepeatUnits;
import org.subseq.sequence.Words;

/**
 * FASTA. The title's first word is the id. A sequence keeps its case, gaps and stops, and loses its
 * white space and position numbers.
 */
public final class FastaRecords extends TitledRecords {
  /** Brackets and dots, perhaps with an energy, or what else RNAfold writes below a sequence. */
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "(?<marks>[.,|()\\[\\]{}<>&+_:~-]++)(?<energy>\\s++[(\\[{]\\s*+-?\\d.*+)?"
              + "|frequency of mfe .*+");

  /** A structure with letters for its pseudoknots, or with a remark such as LocARNA's #S. */
  private static final Pattern KNOTTED =
      Pattern.compile("(?<marks>[.,_:~-]*+[(\\[{<][.,()\\[\\]{}<>_:~A-Da-d-]++)(\\s++#\\w++)?");

  /** Helix, strand and coil, as predictors write them below a protein. */
  private static final Pattern SECONDARY = Pattern.compile("(?=[CLTS-]*+(HHH|EEE))[HECLTS-]{8,}+");

  private static final Pattern STATES_ONLY = Pattern.compile("[HECLTSGIB.-]++");

  /** MACSE marks a frameshift with !, which may fall at the start of a line. */
  private static final Pattern FRAMESHIFT = Pattern.compile("![A-Z!*-]*+|![acgtun!-]++");

  private static final Pattern OTHER_FORMAT =
      Pattern.compile("LOCUS\\s.* (bp|aa)\\b|ID {3}\\S++;|@\\w\\S*+( |$)|CLUSTAL ");

  private static final Pattern RESIDUES = Pattern.compile("[.-]*+[A-Za-z][A-Za-z*.!?~-]*+|-++");
  private static final Pattern BASES = Pattern.compile("(?i)[ACGTURYKMSWBDHVNX*.!?~-]++");
  private static final Pattern PLAIN_BASES = Pattern.compile("(?i)[ACGTUN]++");

  /** The letters of a line that are looked at, and how many bases show that it is no protein. */
  private static final int SAMPLE = 40;

  /** A membrane topology has a few states, some of them digits. */
  private static final Pattern STATES = Pattern.compile("[A-Zbh\\d]*+");

  private static final Pattern LONG_RUN = Pattern.compile("([A-Za-z])\\1{5}");
  private static final int FEW_STATES = 5;
  private static final int FEWEST_BASES = 8;

  /** The first record is kept for {@link MatchDots}, unless it is a chromosome. */
  private static final int LONGEST_ALIGNED = 5_000_000;

  private final int longest;
  private final LongText body = new LongText();
  private long symbols;
  private Optional<String> first = Optional.empty();
  private String firstLine = "";
  private int width;
  private boolean inStructure;

  /** Whether the body has words, whose borders are kept until it is clear what they mean. */
  private boolean spaced;

  /** Whether a line has words of several lengths, unlike letters that are printed in blocks. */
  private boolean uneven;

  public FastaRecords(Lines lines, FileLimits limits, FileReport report) {
    super(lines, report);
    longest = limits.sequence();
  }

  @Override
  public List<Header.Field> fields() {
    return Records.sequenceFields(Header.Kind.TEXT);
  }

  @Override
  protected void add(String whole) {
    String line = whole.indexOf('(') < 0 ? whole : withoutStructure(whole);
    char start = line.charAt(0);
    if ((!Character.isLetter(start) || inStructure) && isNoSequence(line)) {
      return;
    }
    if ((start == '@' || line.indexOf(' ') > 0) && OTHER_FORMAT.matcher(line).lookingAt()) {
      throw report.fault(
          lines.number(), "starts a record of another format among FASTA; keep one format a file");
    }
    if (body.length() == 0) {
      firstLine = line.substring(0, Math.min(line.length(), SAMPLE));
      width = line.length();
    } else if (line.length() != width && isLikeTitle(line)) {
      report.warn(
          lines.number(), "A line that looks like a title without its > was read as residues");
    }
    boolean indented = Words.isSpace(lines.current().charAt(0));
    spaced = spaced || indented || Words.firstSpace(line) < line.length();
    symbols +=
        spaced
            ? line.chars().filter(c -> !Words.isSpace(c) && !Character.isDigit(c)).count()
            : line.length();
    // Spaces and position numbers add less than half to a sequence.
    if (symbols > longest || body.length() > 2L * longest) {
      throw report.fault(
          lines.number(), "gives a sequence " + FileLimits.beyond(longest, "symbols"));
    }
    HeapRoom.require((spaced ? 3 : 2) * (body.length() + line.length()), lines.number(), report);
    if (spaced) {
      uneven = uneven || isUneven(line);
      body.add(" ");
    }
    body.add(line);
    if (!spaced && symbols + Lines.BUFFER <= longest) {
      String more = lines.advanceOverLetters();
      symbols += more.length();
      body.add(more);
    }
  }

  @Override
  protected void droppedCells() {
    report.warn(
        lines.number(),
        "Commas, semicolons or quotes around a line, as a spreadsheet saves them, were left out");
  }

  @Override
  protected List<Cell> finish(String titleText, long titleLine) {
    String title = titleText;
    int lastCell =
        body.length() > 0
            ? -1
            : Math.max(
                title.lastIndexOf('\t'), Math.max(title.lastIndexOf(','), title.lastIndexOf(';')));
    String rest = lastCell > 0 ? Lines.stripped(title.substring(lastCell + 1)) : "";
    if (ColumnNames.isLikeItsColumn(rest, List.of(rest), false)) {
      report.warn(titleLine, "A record is one line, so its last cell was read as its sequence");
      body.add(rest);
      title = Lines.stripped(title.substring(0, lastCell));
    }
    Cell sequence = sequence(body.take(), titleLine);
    spaced = false;
    uneven = false;
    firstLine = "";
    inStructure = false;
    symbols = 0;
    int idEnd = Words.firstSpace(title);
    return List.of(
        new Cell.Text(title.substring(0, idEnd)),
        new Cell.Text(Lines.stripped(title.substring(idEnd))),
        sequence);
  }

  /** Returns whether a line inside a record is something else, and tells the user what. */
  private boolean isNoSequence(String line) {
    if (FRAMESHIFT.matcher(line).matches()) {
      return false;
    }
    Matcher structure = STRUCTURE.matcher(line);
    String what;
    if (line.equals("//") || line.equals("=") || line.startsWith("= ")) {
      what = "A line // or =, which ends a record or a block of an XMFA alignment, was left out";
    } else if (line.startsWith("==> ") && line.endsWith(" <==")) {
      what = "A file's name between ==> and <==, as head and tail write it, was left out";
    } else if (isComment(line)) {
      what = "A line that starts with ; # ! or // was left out as a comment";
    } else if (RESIDUES.matcher(firstLine).lookingAt()
        && ((structure.matches() && (inStructure || isPaired(structure))) || isKnotted(line))) {
      what = "A structure in brackets below a sequence was left out";
      inStructure = true;
    } else {
      return false;
    }
    report.warn(lines.number(), what);
    return true;
  }

  /** Returns whether a line starts with a word that does not go with the record's first line. */
  private boolean isLikeTitle(String line) {
    String word = line.substring(0, Math.min(Words.firstSpace(line), SAMPLE));
    if (BASES.matcher(word).matches() || word.chars().noneMatch(Character::isLetter)) {
      return false;
    }
    if (STATES.matcher(word).matches()
        && (word.chars().distinct().count() <= FEW_STATES || LONG_RUN.matcher(word).find())) {
      return false;
    }
    return RESIDUES.matcher(word).matches()
        ? firstLine.length() >= FEWEST_BASES && PLAIN_BASES.matcher(firstLine).matches()
        : RESIDUES.matcher(firstLine).matches() && !RepeatUnits.areIn(line);
  }

  private boolean isKnotted(String line) {
    Matcher knotted = KNOTTED.matcher(line);
    return knotted.matches() && knotted.group("marks").length() == symbols;
  }

  private String withoutStructure(String line) {
    Optional<String> letters = PastedText.beforeStructure(line);
    letters.ifPresent(
        kept ->
            report.warn(lines.number(), "A structure in brackets after a sequence was left out"));
    return letters.map(Lines::stripped).filter(kept -> !kept.isEmpty()).orElse(line);
  }

  /** Dots and hyphens alone are an alignment's gaps. */
  private static boolean isPaired(Matcher structure) {
    String marks = Objects.requireNonNullElse(structure.group("marks"), "");
    return structure.group("energy") != null || marks.chars().anyMatch(c -> "([{<".indexOf(c) >= 0);
  }

  private Cell sequence(String text, long titleLine) {
    if (spaced && Placeholders.isSentence(text.strip())) {
      report.warn(
          titleLine,
          "A record says " + FileReport.quoted(text.strip()) + ", so its sequence is missing");
      return Cell.MISSING;
    }
    String letters = spaced ? joined(text, titleLine) : text;
    if (letters.isEmpty()) {
      report.warn(titleLine, "A record has no sequence, and counts as one of length 0");
    }
    if (letters.length() == 2L * width
        && SECONDARY.matcher(letters).region(width, letters.length()).matches()
        && !STATES_ONLY.matcher(firstLine).matches()) {
      report.warn(
          titleLine,
          "A record's second line looks like a secondary structure, but was read as residues; remove it");
    }
    if (first.isEmpty()) {
      first = Optional.of(letters.length() <= LONGEST_ALIGNED ? letters : "");
    } else if (MatchDots.areIn(letters, first.get())) {
      report.warn(titleLine, MatchDots.WARNING);
      return new Cell.Text(MatchDots.filled(letters, first.get(), '.'));
    }
    return new Cell.Text(letters);
  }

  private String joined(String words, long titleLine) {
    if (words.indexOf('^') >= 0 || RepeatUnits.areIn(words)) {
      // Runs such as 1^20 2^30, or TCTA CTG(20), need their spaces.
      return words.strip();
    }
    Optional<String> unnumbered = PastedText.withoutPositions(words);
    if (unnumbered.isPresent()) {
      report.warn(titleLine, "Position numbers in a record were left out");
      return unnumbered.get();
    }
    if (uneven) {
      report.warn(
          titleLine,
          "A record's words were joined into one string of letters; if they are names, read them as genes");
    }
    StringBuilder letters = new StringBuilder(words.length());
    words.chars().filter(c -> !Words.isSpace(c)).forEach(c -> letters.append((char) c));
    return letters.toString();
  }

  private static boolean isUneven(String line) {
    int block = Words.firstSpace(line);
    int word = 0;
    for (int at = 0; at < line.length(); at++) {
      boolean space = Words.isSpace(line.charAt(at));
      if (space ? word > 0 && word < block : word == block) {
        return true;
      }
      word = space ? 0 : word + 1;
    }
    return false;
  }
}
