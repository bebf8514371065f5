/**
 * Internal: from a file's bytes to its text, whatever its format.
 *
 * <p>{@link org.subseq.io.storage.FileText} unpacks and decodes. {@link
 * org.subseq.io.storage.ForeignFiles} names the files that are not read, so that none is taken for
 * a table.
 */
package org.subseq.io.storage;
