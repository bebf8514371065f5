/** Chooses disjoint loci among the candidates, and joins those of neighbouring windows. Not API. */
package org.subseq.solver.tandem.internal.selection;
