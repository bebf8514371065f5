/**
 * Multiple alignment of a family, with motifs in common columns. Start at {@link FamilyAligner}.
 *
 * <pre>{@code
 * List<int[]> members = new ArrayList<>();
 * members.add("GATTACAGATTACA".codePoints().toArray());
 * members.add("GATTACGATTACA".codePoints().toArray());
 * members.add("GATTACAGATCACA".codePoints().toArray());
 * FamilyAlignment alignment = FamilyAligner.NUCLEOTIDES.align(members, Budget.unlimited());
 * alignment.width();          // 14
 * alignment.method().label(); // consistency
 * }</pre>
 *
 * <h2>Methods</h2>
 *
 * <dl>
 *   <dt>{@code auto}, in {@code internal.auto}
 *   <dd>{@code MethodLadder} chooses among the others by size, and steps down at a limit.
 *   <dt>{@code consistency}, in {@code internal.consistency}
 *   <dd>For up to a hundred members. {@code ConsistentAlignment} seeks the most expected right
 *       pairs in a {@code PosteriorLibrary} of all pairs of members.
 *   <dt>{@code progressive}, in {@code internal.progressive}
 *   <dd>{@code ProgressiveAlignment} joins one {@code ColumnProfile} with another along a {@code
 *       PartitionTree}, which is built from {@code LcsDistances}.
 *   <dt>{@code clustered}, in {@code internal.clustered}
 *   <dd>For larger families. {@code ClusteredAlignment} aligns clusters progressively, and their
 *       profiles by consistency.
 * </dl>
 *
 * <p>None is exact, since the problem is NP-hard. All compare one {@code Track} with another by
 * {@code TrackPosteriors}, between {@code TableCuts}. {@code MotifChoice} turns motifs into
 * anchors, and {@code AnchorOrder} holds every join to them.
 */
package org.subseq.solver.msa;
