/**
 * Internal: tables of any columns, as spreadsheets and scripts save them.
 *
 * <p>{@link org.subseq.io.table.TableLayout} finds the separator, the header and what is odd, from
 * {@code SampleRows}, and {@link org.subseq.io.table.DelimitedRecords} reads the rows below it.
 * {@link org.subseq.io.table.FormulaGuard} keeps written text from running as a formula.
 */
package org.subseq.io.table;
