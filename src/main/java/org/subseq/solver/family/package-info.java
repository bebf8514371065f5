/**
 * One longest subsequence that every member of a family holds (multiple LCS), under the constraints
 * of {@link org.subseq.solver.motif}. Start at {@link FamilyLcs}.
 *
 * <pre>{@code
 * List<int[]> members =
 *     Stream.of("GATTACA", "GCATGCA", "TGATCAA").map(s -> s.codePoints().toArray()).toList();
 * MotifConstraints noCa = MotifConstraints.NONE.exclude(Motif.of('C', 'A'));
 * Budget budget = Budget.of(Duration.ofSeconds(10));
 * Solution solution = FamilyLcs.solve(members, noCa, FamilyLcs.Method.AUTO, budget);
 * solution.status();           // OPTIMAL
 * solution.length();           // 4: one less than GATCA
 * solution.positions().size(); // 3: one for each member
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code beam}, in {@code internal.beam}
 *   <dd>{@code IterativeWidening} runs a {@code BeamSearch} of doubling width until a pass is exact
 *       or a limit is reached. A {@code GuidanceFunction} ranks the partial solutions, and the
 *       {@code DistantPairs} bound them. A {@code SubfamilyBound} solves a few members exactly, to
 *       lower the upper bound. Without constraints, the {@code WidePasses} of {@code wide} give up
 *       proofs for a far wider {@code WideBeam} on all cores.
 *   <dt>{@code auto}
 *   <dd>The motif solver for up to two distinct members, else the beam.
 * </dl>
 *
 * <p>{@code FewestGapsPlacement} chooses where the beam's solution lies in each member.
 */
package org.subseq.solver.family;
