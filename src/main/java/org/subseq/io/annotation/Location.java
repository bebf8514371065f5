package org.subseq.io.annotation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a GenBank feature lies, as in {@code complement(join(<1..80,200..350))}.
 *
 * @param parts those in this record, in the order in which they are transcribed
 */
public record Location(List<Part> parts) {
  /** A stretch of one strand, from its lower to its higher position. */
  public record Part(long low, long high, boolean reverse) {
    boolean contains(Part other) {
      return reverse == other.reverse && low <= other.low && other.high <= high;
    }

    boolean overlaps(Part other) {
      return reverse == other.reverse && low <= other.high && other.low <= high;
    }
  }

  private record Bracket(boolean complement, int firstPart) {}

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<operator>complement|join|order)\\(|(?<close>\\))|,|gap\\(\\w*+\\)"
              + "|(?<remote>[\\w.]++:)?[<>]?(?<from>\\d{1,18}+)"
              + "(?:(?:\\.\\.?|\\^)[<>]?(?<to>\\d{1,18}+)>?)?(?=[,)]|$)");

  /** Reads a location, or returns nothing if it is malformed. */
  public static Optional<Location> parse(String location) {
    String text = location.replace(" ", "");
    List<Part> parts = new ArrayList<>();
    Deque<Bracket> open = new ArrayDeque<>();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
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
      } else if (token.group("from") != null && token.group("remote") == null) {
        long from = Long.parseLong(token.group("from"));
        long to = token.group("to") == null ? from : Long.parseLong(token.group("to"));
        // Some editors write a stretch across the origin as 4900..120.
        parts.add(new Part(from, Math.max(from, to), false));
      }
    }
    return open.isEmpty() && !text.isEmpty()
        ? Optional.of(new Location(List.copyOf(parts)))
        : Optional.empty();
  }

  /** Returns the part in which transcription starts. */
  Part first() {
    return parts.get(0);
  }

  long low() {
    return parts.stream().mapToLong(Part::low).min().orElseThrow();
  }

  long high() {
    return parts.stream().mapToLong(Part::high).max().orElseThrow();
  }

  private static void complement(List<Part> parts) {
    Collections.reverse(parts);
    parts.replaceAll(part -> new Part(part.low(), part.high(), !part.reverse()));
  }
}
