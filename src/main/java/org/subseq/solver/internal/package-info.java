/**
 * Internal: what several solvers share. It may change in any release.
 *
 * <ul>
 *   <li>Limits: a {@link Meter} measures time, memory and progress, and forks work onto idle {@link
 *       Cores}. An {@link Incumbent} keeps the best solution and bound for when a limit is reached.
 *   <li>Symbols: {@link DenseAlphabet} numbers them, {@link Occurrences} finds them, and {@link
 *       Embedding} places a word.
 *   <li>The bit-parallel LCS step: {@link MatchMasks} and {@link BitRows}.
 *   <li>Motifs: {@link org.subseq.solver.internal.constraints}.
 * </ul>
 */
package org.subseq.solver.internal;
