package org.subseq.spark;

import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.DataType;
import org.subseq.io.Header;
import org.subseq.io.Table;

/** A table that a command takes. The driver knows only its columns. */
interface InputTable {
  Header header();

  /** Returns the type in which a column is passed on. */
  DataType type(int column);

  /**
   * Returns one partition with one element, which opens the table in that task, for the caller to
   * close. It must not be stored or shuffled.
   */
  JavaRDD<Supplier<Table>> whole();
}
