package org.subseq.io.annotation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a feature lies, as in {@code complement(join(<1..80,200..350))}.
 *
 * @param parts those in this record, in the order in which they are transcribed
 * @param openStart whether it begins somewhere before its first part
 * @param elsewhere whether it has further parts in other records, or gaps
 */
public record Location(List<Part> parts, boolean openStart, boolean elsewhere) {
  /** A stretch of one strand, from its lower to its higher position; both count from 1. */
  public record Part(long low, long high, boolean reverse) {
    public long length() {
      return high - low + 1;
    }

    boolean contains(Part other) {
      return reverse == other.reverse && low <= other.low && other.high <= high;
    }

    /** Returns the number of bases that both have, on the same strand. */
    long shared(Part other) {
      return reverse == other.reverse
          ? Math.max(0, Math.min(high, other.high) - Math.max(low, other.low) + 1)
          : 0;
    }

    private boolean leadsTo(Part next) {
      return reverse == next.reverse && (reverse ? next.high < high : next.low > low);
    }
  }

  private record Bracket(boolean complement, int firstPart) {}

  /** Deeper brackets mean nothing, and each complement takes time for all parts inside it. */
  private static final int DEEPEST = 20;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<operator>complement|join|order|bond)\\(|(?<close>\\))|,|(?<gap>gap)\\(\\w*+\\)"
              + "|(?:(?<record>[\\w.-]++):)?(?<before>[<>])?(?<from>\\d{1,15}+)"
              + "(?:(?:\\.\\.?|\\^)(?<after>[<>])?(?<to>\\d{1,15}+)>?)?(?=[,)]|$)");

  /** Old records give an uncertain position as {@code (12.15)} or {@code one-of(12,15)}. */
  private static final Pattern UNCERTAIN =
      Pattern.compile("(?<![a-z])\\((\\d++)\\.\\d++\\)|one-of\\((\\d++)[\\d,]*+\\)");

  /**
   * Reads a location, or returns nothing if it is malformed.
   *
   * @param length the record's, for a stretch across the origin; 0 if it is not known
   * @param isOwn whether an accession, in lower case, is the record's own
   */
  public static Optional<Location> parse(String location, long length, Predicate<String> isOwn) {
    String plain = location.replace(" ", "").toLowerCase(Locale.ROOT);
    String text = UNCERTAIN.matcher(plain).replaceAll("$1$2");
    List<Part> parts = new ArrayList<>();
    Set<Long> openEnds = new HashSet<>();
    boolean elsewhere = false;
    Deque<Bracket> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt() || open.size() > DEEPEST) {
        return Optional.empty();
      }
      if (token.group("operator") != null) {
        open.push(new Bracket(token.group("operator").equals("complement"), parts.size()));
      } else if (token.group("close") != null) {
        Bracket bracket = open.poll();
        if (bracket == null) {
          return Optional.empty();
        }
        if (bracket.complement()) {
          complement(parts.subList(bracket.firstPart(), parts.size()));
        }
      } else if (token.group("gap") != null
          || (token.group("record") != null && !isOwn.test(token.group("record")))) {
        elsewhere = true;
      } else if (token.group("from") != null) {
        addStretch(token, length, parts, openEnds);
      }
    }
    if (!open.isEmpty() || (parts.isEmpty() && !elsewhere)) {
      return Optional.empty();
    }
    boolean openStart =
        parts.stream().limit(1).anyMatch(p -> openEnds.contains(p.reverse ? p.high : p.low));
    return Optional.of(new Location(List.copyOf(parts), openStart, elsewhere));
  }

  /** Returns the part in which transcription starts. */
  public Part first() {
    return parts.get(0);
  }

  public long low() {
    return parts.stream().mapToLong(Part::low).min().orElseThrow();
  }

  public long high() {
    return parts.stream().mapToLong(Part::high).max().orElseThrow();
  }

  /**
   * Returns the parts with their introns. There are several only where it crosses the origin, turns
   * back or changes strand.
   */
  public List<Part> spans() {
    List<Part> spans = new ArrayList<>();
    for (int at = 0; at < parts.size(); at++) {
      Part part = parts.get(at);
      if (at > 0 && parts.get(at - 1).leadsTo(part)) {
        Part span = spans.remove(spans.size() - 1);
        part = new Part(Math.min(span.low, part.low), Math.max(span.high, part.high), part.reverse);
      }
      spans.add(part);
    }
    return spans;
  }

  /** Returns the parts in the notation of a feature table. */
  @Override
  public String toString() {
    boolean reverse = parts.stream().allMatch(Part::reverse);
    List<Part> shown = new ArrayList<>(parts);
    if (reverse) {
      complement(shown);
    }
    String list =
        shown.stream()
            .map(part -> within("complement", part.reverse, part.low + ".." + part.high))
            .collect(Collectors.joining(","));
    return within("complement", reverse, within("join", parts.size() > 1, list));
  }

  private static String within(String operator, boolean applies, String text) {
    return applies ? operator + "(" + text + ")" : text;
  }

  private static void addStretch(Matcher token, long length, List<Part> parts, Set<Long> openEnds) {
    long from = Long.parseLong(token.group("from"));
    long to = token.group("to") == null ? from : Long.parseLong(token.group("to"));
    if (token.group("before") != null) {
      openEnds.add(from);
    }
    if (token.group("after") != null) {
      openEnds.add(to);
    }
    if (to >= from) {
      parts.add(new Part(from, to, false));
    } else {
      // Some editors write a stretch across the origin as 4900..120.
      parts.add(new Part(from, Math.max(from, length), false));
      parts.add(new Part(Math.min(1, to), to, false));
    }
  }

  private static void complement(List<Part> parts) {
    Collections.reverse(parts);
    parts.replaceAll(part -> new Part(part.low(), part.high(), !part.reverse()));
  }
}
