/**
 * A beam that is hundreds of times as wide, for members without constraints. Start at {@link
 * org.subseq.solver.family.internal.beam.wide.WidePasses}.
 */
package org.subseq.solver.family.internal.beam.wide;
