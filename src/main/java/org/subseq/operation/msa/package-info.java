/** Family Alignment: all rows of a group in common columns, with motifs as anchors. */
package org.subseq.operation.msa;
