package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.subseq.sequence.Sequence;
import org.subseq.solver.Positions;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternPlace;

/**
 * Says where the place of an included substring may mislead: it lies in pieces though the sequence
 * has it whole, on either strand, or the sequence has it more than once.
 */
record PlacementNotes(TaskConstraints task, List<int[]> sequences) {
  /** A family could otherwise have a clause for each of thousands of members. */
  private static final int MOST_CLAUSES = 8;

  /** Where a pattern starts in a sequence, and where the first of these occurrences lies. */
  private record Sightings(int count, Positions first) {}

  /** Returns the solver's note with those about the places, which are given for each sequence. */
  String note(String solversNote, List<List<PatternPlace>> places) {
    Set<String> inPieces = new LinkedHashSet<>();
    Set<String> repeated = new LinkedHashSet<>();
    for (int input = 0; input < places.size(); input++) {
      for (PatternPlace place : places.get(input)) {
        if (place.substring()) {
          describe(place, input, inPieces, repeated);
        }
      }
    }
    List<String> clauses = new ArrayList<>(inPieces);
    clauses.addAll(repeated);
    List<String> parts = new ArrayList<>(solversNote.isEmpty() ? List.of() : List.of(solversNote));
    parts.addAll(clauses.subList(0, Math.min(MOST_CLAUSES, clauses.size())));
    if (clauses.size() > MOST_CLAUSES) {
      parts.add("and " + (clauses.size() - MOST_CLAUSES) + " more such");
    }
    return String.join("; ", parts);
  }

  private void describe(PatternPlace place, int input, Set<String> inPieces, Set<String> repeated) {
    MotifPattern pattern = place.pattern().withoutAnchors();
    Optional<Sightings> whole = sightings(pattern, sequences.get(input));
    if (whole.isPresent() && whole.get().count > 1 && !place.pattern().isAnchored()) {
      repeated.add(
          pattern + " occurs " + whole.get().count + " times in " + task.instance().label(input));
    }
    if (!place.intact()) {
      whole
          .map(found -> "it occurs whole at " + task.instance().asGiven(input, found.first))
          .or(() -> onOtherStrand(pattern, input))
          .ifPresent(
              where ->
                  inPieces.add(
                      pattern
                          + " was placed in pieces in "
                          + task.instance().label(input)
                          + ", though "
                          + where));
    }
  }

  private Optional<String> onOtherStrand(MotifPattern pattern, int input) {
    Sequence sequence = task.instance().sequences().get(input);
    if (!sequence.hasTwoStrands()) {
      return Optional.empty();
    }
    int[] complement = sequence.complement(task.instance().alphabet()).symbols();
    return sightings(pattern.reversed(), complement)
        .map(
            found ->
                "its reverse complement occurs whole at "
                    + task.instance().asGiven(input, found.first));
  }

  private static Optional<Sightings> sightings(MotifPattern pattern, int[] sequence) {
    Positions.Builder first = new Positions.Builder();
    int count = 0;
    int lastEnd = 0;
    for (int start = 0; start + pattern.minLength() <= sequence.length; start++) {
      int[] ends = pattern.ends(sequence, start);
      // A pattern of variable length can reach one end from several starts: that is one site.
      if (ends.length > 0 && ends[0] != lastEnd) {
        lastEnd = ends[0];
        if (count++ == 0) {
          first.add(start, ends[0] - start);
        }
      }
    }
    return count == 0 ? Optional.empty() : Optional.of(new Sightings(count, first.build()));
  }
}
