/**
 * Internal: follows motif constraints along a growing solution, for any solver.
 *
 * <p>{@link Redundancy} drops the motifs that others imply. A {@link MotifMatcher} steps states
 * that the caller keeps, and a {@link MotifAutomaton} numbers them and remembers their steps.
 * {@link Deadlines} say how far a sequence may be used up while a motif is still owed.
 */
package org.subseq.solver.internal.constraints;
