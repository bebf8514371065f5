package org.subseq.operation;

import org.subseq.solver.internal.Labels;

/** Why a task has no answer. */
public record Trouble(Kind kind, String note) {
  /** The Status column's word for it. */
  public enum Kind {
    MISSING,
    INVALID,
    /** A limit was reached. */
    UNKNOWN
  }

  /** Returns a row with only the Status and the Note. */
  public Values row() {
    return new Values().set(Column.STATUS, Labels.of(kind)).set(Column.NOTE, note);
  }

  /** Returns the solver's rows for the task, with the remark that counts it in the warnings. */
  public <T extends Task> Result resultOf(TaskSolver<T> solver, T task) {
    return solver
        .unsolved(task, this)
        .remark(kind == Kind.UNKNOWN ? Tally.unfinished(note) : Tally.badValue(note));
  }
}
