/**
 * Internal: the picture of two genomes. A {@link org.subseq.picture.geneorder.GeneOrderScene} lays
 * each out on a {@code GenomeAxis}, and draws {@code Ribbons} between their blocks and a {@code
 * DotPlot}.
 */
package org.subseq.picture.geneorder;
