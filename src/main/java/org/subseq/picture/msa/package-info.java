/** Pictures of the alignment of a family: its rows in blocks, and its sequence logo. */
package org.subseq.picture.msa;
