/**
 * The benchmark. A {@link org.subseq.benchmark.Suite} in {@code suites} declares rows on a {@link
 * org.subseq.benchmark.Bench}, which times them with one of two stopwatches: {@code BestTime} for
 * the figures of this build, or the one in {@code compare}, which takes turns with another jar.
 *
 * <p>The same classes run against that jar. So they read their inputs without Subseq, and reach it
 * only through the exported API and {@code Main}.
 */
package org.subseq.benchmark;
