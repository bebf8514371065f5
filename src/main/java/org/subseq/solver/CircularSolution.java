package org.subseq.solver;

/**
 * A solver's answer where the second sequence is a circle: the best over every place to cut it.
 *
 * @param solution its positions in the second sequence count from the cut, so position p there is
 *     (cut + p) modulo the length in the sequence as given; its status and bound hold for all cuts
 * @param cut the position, from 0, of the symbol with which the opened circle starts
 */
public record CircularSolution(Solution solution, int cut) {}
