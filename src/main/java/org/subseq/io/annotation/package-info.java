/**
 * Internal: genes and their places, apart from any file's syntax.
 *
 * <p>A parser extends {@link org.subseq.io.annotation.AnnotatedRecords}, and gives each record as
 * an {@link org.subseq.io.annotation.AnnotatedSequence}: its bases, its topology, and each {@link
 * org.subseq.io.annotation.Feature} with its qualifiers and {@link
 * org.subseq.io.annotation.Location}. {@link org.subseq.io.annotation.Genes} groups the features.
 * {@code GeneOrder} turns the genes into signed names; {@code FeatureRows} cuts out the bases of
 * those that the user has named, and {@code Translation} gives their proteins.
 */
package org.subseq.io.annotation;
