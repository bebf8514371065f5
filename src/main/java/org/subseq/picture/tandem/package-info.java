/** The scenes of tandem repeats: a map of a sequence's loci, and the copies of one locus. */
package org.subseq.picture.tandem;
