/**
 * Compares this build's speed with another jar's. Each runs the same row in a {@code Worker}, a JVM
 * that stops at every timing and waits for its turn. A {@code Contender} is the handle on a worker,
 * {@code Alternation} gives the turns, and {@code Comparison} repeats slow rows and reports.
 */
package org.subseq.benchmark.compare;
