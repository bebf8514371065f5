/**
 * Internal: what a node and its command share, so that they cannot disagree. It may change in any
 * release.
 *
 * <p>This package holds the steps, none of which knows a problem or a front end:
 *
 * <ol>
 *   <li>An {@link org.subseq.operation.Operation} is settings.
 *   <li>With the inputs' headers it gives a {@link org.subseq.operation.Plan}: the {@link
 *       org.subseq.operation.Output}s, and a {@link org.subseq.operation.TaskSource}.
 *   <li>With the side tables, the plan prepares a {@link org.subseq.operation.TaskSolver}.
 *   <li>That turns each {@link org.subseq.operation.Task} into a {@link
 *       org.subseq.operation.Result}.
 *   <li>A {@link org.subseq.operation.Merge} says which results are kept, and a {@link
 *       org.subseq.operation.Summary} turns their remarks into warnings.
 * </ol>
 *
 * <p>{@code run} takes these steps on one machine. {@code sequences} makes tasks of the sequences
 * in rows, pairs and groups. {@code subsequence} has the columns of problems whose answer is one
 * subsequence. Each other package is a problem.
 */
package org.subseq.operation;
