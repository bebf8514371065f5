/**
 * Internal: tables of any columns, as spreadsheets and scripts save them.
 *
 * <p>{@link org.subseq.io.table.TableLayout} finds the separator and the header, and {@link
 * org.subseq.io.table.DelimitedRecords} reads the rows below it. {@link
 * org.subseq.io.table.FormulaGuard} keeps written text from running as a formula.
 */
package org.subseq.io.table;
