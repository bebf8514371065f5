/** Finds candidate loci in one window. They may overlap. Not part of the API. */
package org.subseq.solver.tandem.internal.search;
