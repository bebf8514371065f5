/**
 * Subseq's commands on Spark: {@link org.subseq.spark.SparkMain} from files to Parquet, and {@link
 * org.subseq.spark.SubseqFrames} between DataFrames. They take the steps of {@link
 * org.subseq.operation.parts}:
 *
 * <ol>
 *   <li>{@code Surveyed}: one task reads each {@code InputTable} in its order.
 *   <li>{@code Parts}: a task for each tile of pairs, or for each stretch of other work.
 *   <li>{@link org.subseq.spark.Results}: the best partners are chosen across tiles, and rows
 *       become DataFrames.
 * </ol>
 *
 * <p>Only Spark's Java API is used, so one jar serves every version of Scala. Kryo cannot make
 * records, so whatever Spark stores or shuffles is a plain class, or travels in a {@code Parcel}.
 */
package org.subseq.spark;
