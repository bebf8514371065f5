/**
 * The two explanations that a score compares: letters drawn from the local composition, and
 * diverged copies of a unit. Not part of the API.
 */
package org.subseq.solver.tandem.internal;
