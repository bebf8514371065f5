/**
 * Internal: standard names for the genes of mitochondria and plastids.
 *
 * <p>{@link org.subseq.sequence.genes.GeneNames} takes the {@link
 * org.subseq.sequence.genes.GeneClues} of a genome's genes, decides which {@link
 * org.subseq.sequence.genes.Organelle} they are from, and gives each a {@link
 * org.subseq.sequence.genes.Naming}. {@code ProteinNames}, {@code RibosomalRnas} and {@code
 * TransferRna} hold the rules, and {@code AnticodonLoop} reads an anticodon from the bases.
 */
package org.subseq.sequence.genes;
