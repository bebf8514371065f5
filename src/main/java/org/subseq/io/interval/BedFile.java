package org.subseq.io.interval;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.subseq.io.text.ColumnNames;
import org.subseq.io.text.FileLimits;
import org.subseq.io.text.FileReport;
import org.subseq.io.text.HeapRoom;
import org.subseq.io.text.Lines;

/** The segments of a BED file, by chromosome. They may come in any order, so it is read at once. */
public final class BedFile {
  /**
   * One line.
   *
   * @param start from 0
   * @param end exclusive
   * @param name empty if it has none
   * @param strand +, - or a dot
   */
  record Segment(long start, long end, String name, char strand, long line) {}

  /** The segments of one chromosome in one track, in the file's order. */
  record Chromosome(String id, String track, List<Segment> segments) {}

  /** Those up to the strand, and one for the rest. */
  private static final int COLUMNS = 7;

  private static final int LINES_SEEN = 5;

  /** A name such as GATA or CTCF may look like a sequence, but no longer one. */
  private static final int LONGEST_LETTERS = 7;

  private static final Pattern SETTINGS = Pattern.compile("(?i)\"?(track|browser)( |$)");

  /** Lines that start so are BED even if a position is damaged. */
  private static final Pattern CHROMOSOME = Pattern.compile("^chr[\\dXYM]\\w*+\\t");

  private static final Pattern TRACK_NAME =
      Pattern.compile("(?i)track\\s(?:.{0,2000}?\\s)?name=(?:\"([^\"]*+)\"|(\\S++))");

  private final Deque<Chromosome> rest;
  private final int size;
  private final long characters;

  BedFile(Lines lines, FileReport report) throws IOException {
    HeapRoom room = new HeapRoom(report);
    Map<List<String>, Chromosome> chromosomes = new LinkedHashMap<>();
    Map<String, String> names = new HashMap<>();
    String track = "";
    long fewestTabs = Long.MAX_VALUE;
    long mostTabs = 0;
    long widest = 0;
    for (; lines.skipBlank(); lines.advance()) {
      String text = Lines.stripped(lines.current());
      long line = lines.number();
      if (isRemark(text)) {
        Matcher named = TRACK_NAME.matcher(text);
        if (named.lookingAt()) {
          track = named.group(1) == null ? named.group(2) : named.group(1);
        }
        continue;
      }
      List<String> columns = columns(text, line, report);
      long tabs = text.chars().filter(c -> c == '\t').count();
      fewestTabs = tabs == 0 ? fewestTabs : Math.min(fewestTabs, tabs);
      widest = tabs > mostTabs ? line : widest;
      mostTabs = Math.max(mostTabs, tabs);
      Chromosome chromosome =
          chromosomes.computeIfAbsent(
              List.of(columns.get(0), track),
              key -> new Chromosome(key.get(0), key.get(1), new ArrayList<>()));
      if (chromosome.segments.size() == FileLimits.GENES) {
        throw report.fault(
            line, "gives a chromosome " + FileLimits.beyond(FileLimits.GENES, "segments"));
      }
      String name = columns.size() < 4 || columns.get(3).equals(".") ? "" : columns.get(3);
      int objects = 1 + (names.containsKey(name) ? 0 : 1) + (chromosome.segments.isEmpty() ? 3 : 0);
      room.take((long) objects * HeapRoom.OBJECT, line);
      String shared = names.computeIfAbsent(name, first -> first);
      String strand = columns.size() > 5 && !columns.get(5).isEmpty() ? columns.get(5) : ".";
      chromosome.segments.add(
          new Segment(
              Columns.position(columns.get(1)),
              Columns.position(columns.get(2)),
              shared,
              strand.charAt(0),
              line));
    }
    if (mostTabs / 2 >= fewestTabs) {
      report.warn(widest, "A line has twice the columns of another, as if two lines were joined");
    }
    boolean severalTracks =
        chromosomes.values().stream().map(Chromosome::track).distinct().count() > 1;
    rest = new ArrayDeque<>();
    for (Chromosome one : chromosomes.values()) {
      rest.add(
          severalTracks ? new Chromosome(one.track + ":" + one.id, one.track, one.segments) : one);
    }
    size = Math.max(1, rest.size());
    characters = lines.passed();
  }

  /**
   * Returns whether some lines start a BED file. Below the names of their columns they are a table.
   *
   * @param above the lines before them
   */
  public static boolean recognises(List<String> lines, List<String> above) {
    List<String> rows = lines.stream().filter(line -> !isRemark(line)).limit(LINES_SEEN).toList();
    if (rows.isEmpty()
        || lines.get(0).startsWith("#")
        || above.stream().anyMatch(Columns::namesSequences)) {
      return false;
    }
    // Cells of numbered genes have spaces and numbers too, so only tabs count below other text.
    boolean tabs = rows.get(0).contains("\t");
    boolean belowNames =
        above.stream().anyMatch(line -> !isRemark(line) && (!tabs || line.contains("\t")));
    if (!tabs && rows.get(0).matches("[-+\\d\\s,;]++|[^\\s,;]++[,;][-+]?\\d++ .*")) {
      return false;
    }
    boolean onChromosomes =
        rows.stream().allMatch(CHROMOSOME.asPredicate()) && rows.get(0).split("\t").length > 2;
    return !belowNames
        && rows.stream()
            .allMatch(
                row ->
                    columns(row)
                            .filter(cells -> !cells.get(0).matches("(?i)id|name"))
                            .filter(cells -> cells.stream().noneMatch(BedFile::isSequence))
                            .isPresent()
                        || (onChromosomes && columns(row).isEmpty()));
  }

  Optional<Chromosome> next() {
    return Optional.ofNullable(rest.poll());
  }

  long passed() {
    return characters / size * (size - rest.size());
  }

  private static boolean isSequence(String cell) {
    return cell.length() > LONGEST_LETTERS && ColumnNames.looksLikeSequence(cell);
  }

  static boolean isRemark(String line) {
    return Columns.isEmpty(line) || line.startsWith("#") || SETTINGS.matcher(line).lookingAt();
  }

  /** Returns a line's columns, or refuses it. */
  static List<String> columns(String text, long line, FileReport report) {
    return columns(text)
        .orElseThrow(
            () ->
                report.fault(
                    line,
                    "is no line of BED, which has a chromosome, a start, and an end that is"
                        + " not before it: "
                        + FileReport.quoted(text)));
  }

  private static Optional<List<String>> columns(String line) {
    return Columns.of(
        line,
        COLUMNS,
        cells ->
            cells.size() >= 3
                && Columns.position(cells.get(1)) >= 0
                && Columns.position(cells.get(2)) >= 0
                && Columns.position(cells.get(1)) <= Columns.position(cells.get(2)));
  }
}
