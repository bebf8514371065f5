package org.subseq.operation.runlength;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.subseq.operation.motif.MotifSource;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;
import org.subseq.solver.motif.MotifPattern;
import org.subseq.solver.runlength.Runs;

/**
 * A motif as runs, with the name by which notes and pictures show it.
 *
 * @param runs empty if there is no motif, or it is a pattern
 */
record RunMotif(String name, Runs runs, Optional<MotifPattern> pattern) {
  static final RunMotif NONE = new RunMotif("", Runs.EMPTY, Optional.empty());

  private static final int LONGEST_NAME = 60;

  /**
   * Reads a motif in the sequences' notation, or as runs if it has a ^. A blank text is no motif.
   *
   * @throws InvalidText if it cannot be read, or no solution could ever contain it
   */
  static RunMotif read(String typed, Alphabet alphabet, Predicate<String> held) {
    return read(typed, alphabet, held, alphabet.isTokens());
  }

  /** Reads a motif for a pair, whose runs may be of named states. */
  static RunMotif read(String typed, Instance pair) {
    boolean names = pair.sequences().stream().anyMatch(Sequence::isOfNames);
    return read(
        typed, pair.alphabet(), MotifSource.held(pair), names || pair.alphabet().isTokens());
  }

  private static RunMotif read(
      String typed, Alphabet alphabet, Predicate<String> held, boolean names) {
    String text = names ? typed : RunMotifForms.withCountsAsRuns(typed, alphabet, held);
    if (text.codePoints().allMatch(Words::isSpace)) {
      return NONE;
    }
    String name = shortened(typed.strip());
    Optional<MotifPattern> pattern = RunPattern.read(text.strip(), alphabet, held);
    if (pattern.isPresent()) {
      return new RunMotif(name, Runs.EMPTY, pattern);
    }
    Runs runs;
    try {
      Notation notation = text.contains("^") ? Notation.RUNS : alphabet.rules().notation();
      runs = runsOf(alphabet.read(text, names ? Notation.TOKENS : notation));
    } catch (InvalidText fault) {
      throw fault.in("The motif " + name);
    }
    if (runs.runs() == 0) {
      throw new InvalidText("The motif " + name + " has only characters that are skipped");
    }
    for (int run = 0; run < runs.runs(); run++) {
      if (runs.symbol(run) == Alphabet.NEVER) {
        throw new InvalidText("The motif " + name + " has a symbol that is set to never match");
      }
    }
    return new RunMotif(name, runs, Optional.empty());
  }

  boolean demandsTheSame(RunMotif other) {
    return runs.equals(other.runs) && pattern.equals(other.pattern);
  }

  /** Returns a sequence as the solver takes it. */
  static Runs runsOf(Sequence sequence) {
    Sequence.Runs given = sequence.runs();
    Runs.Builder runs = new Runs.Builder();
    for (int run = 0; run < given.symbols().length; run++) {
      runs.add(given.symbols()[run], given.lengths()[run]);
    }
    return runs.build();
  }

  static String shortened(String text) {
    return Words.excerpt(text.replaceAll("\\s+", " "), LONGEST_NAME);
  }

  /** Returns where the motif first starts as a substring of a solution, if it does. */
  OptionalLong startIn(Runs solution) {
    long end = 0;
    for (int run = 0; runs.runs() > 0 && run <= solution.runs() - runs.runs(); run++) {
      end += solution.count(run);
      if (liesAt(solution, run)) {
        return OptionalLong.of(end - (runs.runs() == 1 ? solution.count(run) : runs.count(0)));
      }
    }
    return OptionalLong.empty();
  }

  /** The motif's first and last run may be part of longer ones; those between must fit exactly. */
  private boolean liesAt(Runs solution, int firstRun) {
    for (int run = 0; run < runs.runs(); run++) {
      long spare = solution.count(firstRun + run) - runs.count(run);
      boolean inner = run > 0 && run < runs.runs() - 1;
      if (solution.symbol(firstRun + run) != runs.symbol(run)
          || spare < 0
          || (inner && spare > 0)) {
        return false;
      }
    }
    return true;
  }
}
