/** Tandem Repeat Finder: a row for each locus, each copy, and each sequence. */
package org.subseq.operation.tandem;
