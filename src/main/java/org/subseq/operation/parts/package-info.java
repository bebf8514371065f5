/**
 * Internal: runs a plan in parts, which may be solved on different machines, in any order and more
 * than once. It knows no cluster; a front end moves the pieces.
 *
 * <ol>
 *   <li>An {@link org.subseq.operation.parts.Assignment} goes to every machine, which plans from
 *       it.
 *   <li>One {@link org.subseq.operation.parts.Survey} reads the tables and prepares the solver.
 *       Pairs of rows are left to be made in the tiles of a {@link
 *       org.subseq.operation.parts.Grid}. Other tasks come out in batches.
 *   <li>A {@link org.subseq.operation.parts.PartRun} solves a tile or some batches, with a merge of
 *       its own. What it keeps is final, or a {@link org.subseq.operation.parts.Candidate} for a
 *       place among a row's best.
 *   <li>The parts' {@link org.subseq.operation.parts.Account}s add up to the run's warnings.
 * </ol>
 */
package org.subseq.operation.parts;
