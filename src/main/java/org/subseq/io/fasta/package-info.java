/**
 * Internal: files of named sequences without annotation, which {@link
 * org.subseq.io.fasta.FastaRecords} reads.
 */
package org.subseq.io.fasta;
