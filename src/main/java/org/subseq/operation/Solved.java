package org.subseq.operation;

/**
 * A task with its result.
 *
 * @param order grows with the task's place among those of its source
 */
public record Solved<T extends Task>(long order, T task, Result result) {}
