package org.subseq.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.subseq.io.table.SampleRows.Line;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.Preview;

/**
 * How a delimited file is laid out, as its first rows show.
 *
 * @param linesAbove the number of lines above the header
 * @param width the number of columns that hold a name or a value
 * @param dataAsName a cell of the first row that is like those below it, and so no column's name
 */
public record TableLayout(
    char separator, int linesAbove, int width, Set<Trait> traits, Optional<String> dataAsName) {
  /** What is unusual about a table, with what the user hears of it. */
  enum Trait {
    TITLED("Text above the column names was left out"),
    UNSPLIT("The header names one column, so each line below was read as one cell"),
    SPACED("The table has no commas or tabs, so its columns were taken to end at spaces"),
    ROW_NAMES("The first column has no name, and was read as the row names that R writes"),
    LOOSE_QUOTES("A quote (\") is not closed in its cell, so all quotes were read as text"),
    DOUBTFUL_NAMES(
        "The first line was read as the column names; if it holds a sequence, put a line of names above it"),
    LIST("There are no column names, so each line was read as one sequence");

    final String warning;

    Trait(String warning) {
      this.warning = warning;
    }
  }

  /** A quote character that no text holds. */
  private static final char NO_QUOTE = '\uFFFF';

  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*+\\R");
  private static final Pattern ONE_NAME =
      Pattern.compile("(?i)(dna|rna|protein|peptide|gene|amino acid|nucleotide|my) \\w++");
  private static final Pattern LABELS = Pattern.compile("(?i)#? ?(ids?|names?|accession|species)");
  private static final String SEPARATORS = ",\t;";

  /** Lines of so many letters, all alike in length, are one sequence that was wrapped. */
  private static final List<Integer> WRAPS = List.of(50, 60, 70, 80);

  private static final Comparator<SampleRows> PLAUSIBILITY =
      Comparator.<SampleRows, Boolean>comparing(
              sample ->
                  sample.names().cells().size() > 1
                      || (sample.hasRowNames() && sample.separator() == '\t'))
          .thenComparing(sample -> sample.names().familiar())
          .thenComparing(sample -> sample.agreement() >= 0.5)
          .thenComparingLong(sample -> -sample.names().number())
          .thenComparing(sample -> sample.separator() == '\t' && sample.names().span() > 1)
          .thenComparingInt(sample -> sample.names().span());

  public static TableLayout of(Preview preview) throws IOException {
    Matcher stated = SEP_LINE.matcher(preview.text());
    int skipped = stated.lookingAt() ? 1 : 0;
    List<SampleRows> samples = new ArrayList<>();
    for (char separator : (skipped > 0 ? stated.group(1) : SEPARATORS).toCharArray()) {
      SampleRows sample = SampleRows.of(preview, separator, '"', skipped);
      if (sample.rows().isEmpty()) {
        return new TableLayout(separator, skipped, 0, Set.of(), Optional.empty());
      }
      samples.add(sample);
    }
    SampleRows best = samples.stream().max(PLAUSIBILITY).orElseThrow();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (best.separator() == '\t' && hasLooseQuotes(preview, best)) {
      best = SampleRows.of(preview, '\t', NO_QUOTE, skipped);
      traits.add(Trait.LOOSE_QUOTES);
    }
    boolean quoted = line(preview, best.names()).startsWith("\"");
    if (best.names().cells().size() == 1 && !best.splitsAnyRow() && skipped == 0) {
      Optional<SampleRows> other = otherSeparator(preview, best, quoted);
      if (other.isPresent() && other.get().separator() == '\t') {
        traits.add(Trait.SPACED);
      }
      best = other.orElse(best);
    }
    boolean rowNames =
        best.hasRowNames() && (quoted || (best.separator() == '\t' && isPlainlyNamed(best)));
    int names = best.names().cells().size();
    if (rowNames) {
      traits.add(Trait.ROW_NAMES);
    } else if (names == 1 && samples.stream().anyMatch(SampleRows::splitsAnyRow)) {
      traits.add(Trait.UNSPLIT);
    }
    if (best.header() > 0) {
      traits.add(Trait.TITLED);
    }
    Optional<String> dataAsName = rowNames ? Optional.empty() : dataAsName(best);
    if (names == 1 && dataAsName.isPresent() && !isWrapped(best)) {
      traits.add(Trait.LIST);
    } else if (!rowNames && mayLackNames(best)) {
      traits.add(Trait.DOUBTFUL_NAMES);
    }
    int widest = best.rows().stream().skip(best.header()).mapToInt(Line::span).max().orElseThrow();
    int width = traits.contains(Trait.SPACED) && !rowNames ? names : widest;
    return new TableLayout(
        best.separator(), (int) best.names().number() - 1, width, traits, dataAsName);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  char quote() {
    return has(Trait.LOOSE_QUOTES) ? NO_QUOTE : '"';
  }

  /** Returns the text as the parser must see it. */
  Reader separated(Reader text) {
    return has(Trait.SPACED) ? new SpacesAsTabs(text, width) : text;
  }

  /** Tries bars and spaces, which are also common inside the cells of one column. */
  private static Optional<SampleRows> otherSeparator(
      Preview preview, SampleRows whole, boolean quoted) throws IOException {
    SampleRows bars = SampleRows.of(preview, '|', '"', 0);
    if (!bars.rows().isEmpty() && bars.names().span() > 1 && bars.names().familiar()) {
      return Optional.of(bars);
    }
    String name = whole.names().cells().get(0);
    StringWriter tabbed = new StringWriter();
    // A header that is a comment keeps its mark in its first cell.
    String text = preview.text().replaceAll("(?m)^# ++", "#");
    new SpacesAsTabs(new StringReader(text), Integer.MAX_VALUE).transferTo(tabbed);
    SampleRows all = SampleRows.of(new Preview(tabbed.toString(), preview.whole()), '\t', '"', 0);
    for (int at = 0; at < all.rows().size(); at++) {
      SampleRows spaced = new SampleRows('\t', all.rows(), at);
      List<String> names = spaced.names().cells();
      boolean labelled =
          names.size() > 1
              && LABELS.matcher(names.get(0)).matches()
              && names.stream().skip(1).anyMatch(ColumnNames::isFamiliar);
      boolean regular =
          spaced.names().number() == whole.names().number()
              && !spaced.data().isEmpty()
              && ((names.size() > 1 && spaced.agreement() == 1) || (quoted && spaced.hasRowNames()))
              && !ONE_NAME.matcher(name).matches()
              && !ColumnNames.isListOfSymbols(name, whole.column(0));
      if ((labelled || regular) && !line(preview, spaced.names()).startsWith("# ")) {
        return Optional.of(spaced);
      }
    }
    return Optional.empty();
  }

  /** Scripts write tabs without any quoting, so that a quote in a cell is only a character. */
  private static boolean hasLooseQuotes(Preview preview, SampleRows tabs) {
    List<String> lines =
        preview
            .text()
            .lines()
            .skip(tabs.names().number() - 1)
            .filter(line -> !line.isBlank())
            .toList();
    List<String> whole = lines.subList(0, Math.max(0, lines.size() - (preview.whole() ? 0 : 1)));
    int cells = tabs.names().cells().size();
    return cells > 1
        && whole.stream().allMatch(line -> line.split("\t", -1).length == cells)
        && whole.stream()
            .flatMap(line -> List.of(line.split("\t")).stream())
            .map(String::strip)
            .anyMatch(
                cell ->
                    cell.startsWith("\"")
                        && (cell.length() < 2
                            || !cell.endsWith("\"")
                            || cell.substring(1, cell.length() - 1)
                                .replace("\"\"", "")
                                .contains("\"")));
  }

  /** Without quotes, a header that is one name short may as well lack its last. */
  private static boolean isPlainlyNamed(SampleRows sample) {
    int last = sample.names().cells().size();
    return sample.column(0).stream().allMatch(cell -> cell.matches("\\d+"))
        || sample.column(last).stream().allMatch(ColumnNames::looksLikeSequence);
  }

  private static Optional<String> dataAsName(SampleRows sample) {
    List<String> names = sample.names().cells();
    if (sample.names().familiar()) {
      return Optional.empty();
    }
    return IntStream.range(0, names.size())
        .filter(
            at -> ColumnNames.isLikeItsColumn(names.get(at), sample.column(at), names.size() == 1))
        .mapToObj(names::get)
        .findFirst();
  }

  private static boolean mayLackNames(SampleRows sample) {
    List<String> names = sample.names().cells();
    return !sample.names().familiar()
        && IntStream.range(0, names.size())
            .anyMatch(at -> ColumnNames.mayBeLikeItsColumn(names.get(at), sample.column(at)));
  }

  private static boolean isWrapped(SampleRows sample) {
    List<String> lines = sample.column(0);
    int width = sample.names().cells().get(0).length();
    return WRAPS.contains(width)
        && !lines.isEmpty()
        && lines.stream().limit(lines.size() - 1L).allMatch(line -> line.length() == width)
        && lines.get(lines.size() - 1).length() <= width;
  }

  private static String line(Preview preview, Line row) {
    return preview.text().lines().skip(row.number() - 1).findFirst().orElse("");
  }
}
