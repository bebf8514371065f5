/**
 * Internal: Nearest Sequences. {@code References} holds a table's index, {@code QuerySolver} looks
 * each row up in it, and {@code NeighbourRows} writes what was found.
 */
package org.subseq.operation.nearest;
