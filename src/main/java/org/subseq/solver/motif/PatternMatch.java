package org.subseq.solver.motif;

/**
 * A stretch of a sequence that a {@link MotifPattern} matches.
 *
 * <pre>{@code
 * int[] sequence = "GCAAC".codePoints().toArray();
 * MotifPattern.parse("C-x(2,4)-C").matches(sequence).get(0).end(); // 5
 * }</pre>
 *
 * @param start its first position, counted from 0
 * @param end the position after its last
 * @param mismatches how many of its symbols the pattern does not allow where they stand
 */
public record PatternMatch(long start, long end, int mismatches) {}
