/**
 * Heuristics of about linear time, which give a row its answer when no proof is in reach. Internal.
 *
 * <p>{@code WordIndex} finds the words that sequences share, and {@code AnchorRun} groups them by
 * diagonal. For two sequences, {@code AnchorChain} picks the runs to follow and {@code TiledLcs}
 * aligns along them. {@code ProgressiveLcs} extends that to a family. {@code EarlyAnswer} makes the
 * result obey motifs: {@code MotifPlanting} puts the included ones in, and {@code ExclusionRepair}
 * takes the excluded ones out.
 */
package org.subseq.solver.internal.early;
