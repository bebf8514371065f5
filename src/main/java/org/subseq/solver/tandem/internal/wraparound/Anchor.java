package org.subseq.solver.tandem.internal.wraparound;

/** A position of the sequence, and the column of the unit to which it is aligned. */
public record Anchor(int position, int column) {}
