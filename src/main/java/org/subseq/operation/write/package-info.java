/**
 * Internal: the Sequence Writer. It may change in any release.
 *
 * <p>The file is one text in the order of the rows, so it is written while the table is read, by
 * the {@code Export} for what its format holds. The operation's own table only says which name each
 * row has got in the file.
 */
package org.subseq.operation.write;
