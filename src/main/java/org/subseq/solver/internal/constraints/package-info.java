/**
 * Internal: follows motif constraints along a growing solution, for any solver.
 *
 * <p>{@link Redundancy} drops the motifs that others imply, and {@link BoundsAsMotifs} turns bounds
 * into motifs. A {@link MotifMatcher} steps states that the caller keeps, and a {@link
 * MotifAutomaton} numbers them and remembers their steps. {@link Deadlines} say how far a sequence
 * may be used up while a motif is still owed. {@link IntactPlacement} finds where a solution lies
 * with its motifs unbroken.
 */
package org.subseq.solver.internal.constraints;
