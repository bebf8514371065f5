/**
 * Aligns a stretch to endless copies of a unit, and learns the unit from the alignment. Not part of
 * the API.
 */
package org.subseq.solver.tandem.internal.wraparound;
