package org.subseq.operation.motif;

import java.util.List;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.motif.PatternConstraints;

/**
 * One motif as a task reads it, and what it demands.
 *
 * @param pattern is named by its text, or by its enzyme
 * @param place where it was given, for messages: empty, or such as " in --exclude"
 * @param site whether it is a restriction site. Its first variant is then the site as listed, and a
 *     second is the other strand.
 */
public record MotifRule(MotifKind kind, MotifPattern pattern, String place, boolean site) {
  private static final int LONGEST_SHOWN = 60;

  /** Returns the constraints that some rules make. */
  public static PatternConstraints constraints(List<MotifRule> rules, boolean ordered) {
    return new PatternConstraints(
        only(MotifKind.INCLUDE, rules),
        only(MotifKind.EXCLUDE, rules),
        only(MotifKind.INCLUDE_SUBSEQUENCE, rules),
        only(MotifKind.EXCLUDE_SUBSEQUENCE, rules),
        ordered,
        false);
  }

  private static List<MotifPattern> only(MotifKind kind, List<MotifRule> rules) {
    return rules.stream().filter(rule -> rule.kind == kind).map(MotifRule::pattern).toList();
  }

  /** Returns this rule, with a pattern whose name says where it was given. */
  public MotifRule located() {
    String name = '"' + Words.excerpt(pattern.toString(), LONGEST_SHOWN) + '"' + place;
    return new MotifRule(kind, pattern.named(name), place, site);
  }

  boolean demandsTheSame(MotifRule other) {
    return kind == other.kind && pattern.equals(other.pattern);
  }
}
