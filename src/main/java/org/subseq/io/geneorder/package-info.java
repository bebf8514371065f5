/**
 * Internal: files that list each genome's signed genes. {@link
 * org.subseq.io.geneorder.GeneOrderRecords} reads GRIMM and UniMoG, and tells them from FASTA.
 */
package org.subseq.io.geneorder;
