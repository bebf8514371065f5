/**
 * Internal: from a file's bytes to its text, whatever its format.
 *
 * <p>{@link org.subseq.io.storage.FileText} unpacks by {@code Packing} and decodes by {@code
 * Encodings}. {@code Workbook} gives an Excel sheet as text. {@link
 * org.subseq.io.storage.ForeignFiles} names the files that are not read, so that none is taken for
 * a table.
 */
package org.subseq.io.storage;
