/**
 * Internal: tasks that are the sequences of a row, a pair or a group.
 *
 * <p>{@link org.subseq.operation.sequences.SequenceSettings} give a {@link
 * org.subseq.operation.sequences.SequenceSource}, which makes the tasks and the columns that name
 * them. A {@link org.subseq.operation.sequences.SequenceSolver} gets each as an {@link
 * org.subseq.operation.sequences.Instance}. Where a problem has a score, {@link
 * org.subseq.operation.sequences.BothStrands} and {@link org.subseq.operation.sequences.Shuffles}
 * wrap its {@link org.subseq.operation.sequences.ScoringSolver}, and {@link
 * org.subseq.operation.sequences.BestPartners} keeps each row's best pairs.
 */
package org.subseq.operation.sequences;
