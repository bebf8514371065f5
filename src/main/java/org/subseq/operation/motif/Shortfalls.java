package org.subseq.operation.motif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.subseq.sequence.Sequence;
import org.subseq.solver.motif.MotifPattern;

/** Says why a task has no solution: which of its sequences lack which motifs. */
record Shortfalls(TaskConstraints task, List<int[]> sequences) {
  /** A longer list of ids would not be read, nor fit a spreadsheet's cell. */
  private static final int MOST_NAMED = 100;

  /** Returns the note, given the solver's, which serves if no sequence lacks anything. */
  String note(String solversNote) {
    List<String> labels =
        IntStream.range(0, sequences.size()).mapToObj(task.instance()::label).toList();
    // Sequences that lack the same motifs share a clause.
    Map<String, List<String>> lacking = new LinkedHashMap<>();
    Set<MotifRule> missed = new LinkedHashSet<>();
    Map<String, List<String>> reversed = new LinkedHashMap<>();
    for (int input = 0; input < sequences.size(); input++) {
      Set<MotifRule> own = new LinkedHashSet<>();
      for (String clause : clauses(sequences.get(input), own)) {
        lacking.computeIfAbsent(clause, unseen -> new ArrayList<>()).add(labels.get(input));
      }
      for (String clause : onOtherStrand(own, input)) {
        reversed.computeIfAbsent(clause, unseen -> new ArrayList<>()).add(labels.get(input));
      }
      missed.addAll(own);
    }
    lacking.putAll(reversed);
    List<String> parts = new ArrayList<>();
    lacking.forEach((clause, ids) -> parts.add(clause + listed(ids)));
    task.bounds().obstacle(sequences, labels).ifPresent(parts::add);
    for (MotifRule rule : missed) {
      task.source()
          .doubt(rule, task.instance())
          .ifPresent(doubt -> parts.add(rule.located().pattern() + " " + doubt));
    }
    return parts.isEmpty()
        ? withFields(task.instance().withIds(solversNote))
        : String.join("; ", parts);
  }

  private String listed(List<String> ids) {
    boolean family = task.instance().names().get(0).equals(task.instance().entries().get(0).id());
    String members = ids.size() == 1 ? "member " : "members ";
    return (family ? members : "") + TaskConstraints.listing(ids, MOST_NAMED);
  }

  private List<String> clauses(int[] sequence, Set<MotifRule> missed) {
    List<String> absent = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    for (MotifRule rule : task.rules()) {
      MotifPattern pattern = rule.pattern();
      boolean substring = rule.kind() == MotifKind.INCLUDE;
      if (!substring && rule.kind() != MotifKind.INCLUDE_SUBSEQUENCE) {
        continue;
      }
      if (!pattern.fitsInto(sequence)) {
        absent.add(substring ? pattern.toString() : pattern + " (given" + rule.place() + ")");
        missed.add(rule);
      } else if (substring && task.all().unbroken() && !occursIn(pattern, sequence)) {
        broken.add(pattern.toString());
        missed.add(rule);
      }
    }
    List<String> clauses = new ArrayList<>();
    addClause(absent, " is not a subsequence of ", " are not subsequences of ", clauses);
    addClause(broken, " does not occur unbroken in ", " do not occur unbroken in ", clauses);
    return clauses;
  }

  /** A reverse primer is written as the other strand reads it. */
  private List<String> onOtherStrand(Set<MotifRule> missed, int input) {
    Sequence sequence = task.instance().sequences().get(input);
    if (missed.isEmpty() || !sequence.hasTwoStrands()) {
      return List.of();
    }
    int[] complement = sequence.complement(task.instance().alphabet()).symbols();
    return missed.stream()
        .filter(rule -> occursIn(rule.pattern().reversed(), complement))
        .map(rule -> "the reverse complement of " + rule.pattern() + " occurs whole in ")
        .toList();
  }

  private static boolean occursIn(MotifPattern pattern, int[] sequence) {
    MotifPattern anywhere = pattern.withoutAnchors();
    return IntStream.range(0, sequence.length)
        .anyMatch(start -> anywhere.ends(sequence, start).length > 0);
  }

  private static void addClause(List<String> motifs, String one, String many, List<String> to) {
    List<String> distinct = motifs.stream().distinct().toList();
    if (!distinct.isEmpty()) {
      to.add(
          TaskConstraints.listing(distinct, distinct.size()) + (distinct.size() == 1 ? one : many));
    }
  }

  /** Where the motifs only fail together, names the fields that had a say. */
  private String withFields(String note) {
    List<String> places =
        task.rules().stream().map(rule -> rule.place().strip()).distinct().toList();
    if (!note.endsWith(" together")) {
      return note;
    }
    String bounds = task.bounds().isEmpty() ? "" : " with the bounds";
    return places.size() < 2
        ? note + bounds
        : note
            + bounds
            + ": those "
            + TaskConstraints.listing(places, MotifKind.values().length + 2);
  }
}
