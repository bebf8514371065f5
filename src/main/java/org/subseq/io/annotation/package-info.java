/**
 * Internal: genes and their places, apart from any file's syntax.
 *
 * <p>A parser collects each {@link org.subseq.io.annotation.Feature} with its {@link
 * org.subseq.io.annotation.Location}, and {@link org.subseq.io.annotation.GeneOrder} turns them
 * into signed names.
 */
package org.subseq.io.annotation;
