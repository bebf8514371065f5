/** Substitution matrices as NCBI, EMBOSS and spreadsheets write them. */
package org.subseq.io.matrix;
