/**
 * Internal: tables, and the files that hold them. It may change in any release.
 *
 * <p>The rest of Subseq uses this package alone. {@link org.subseq.io.TableFiles} opens any file as
 * a {@link org.subseq.io.Table}; {@link org.subseq.io.CsvOutput} writes rows, {@link
 * org.subseq.io.FormatWriter} the other formats, and {@link org.subseq.io.OutputFiles} commits
 * files whole or not at all.
 *
 * <p>A file passes through three steps. {@code storage} turns its bytes into text. {@code Format}
 * tells the format from the start of that text. That format's {@link org.subseq.io.text.Records}
 * then gives one row at a time.
 *
 * <p>Each family of formats has a package, which holds all that knows its syntax, for reading or
 * writing: {@code alignment}, {@code fasta}, {@code flatfile}, {@code geneorder}, {@code interval}
 * and {@code table}. Families do not use each other; they share {@code text} and {@code
 * annotation}. A new format is a {@code Records}, a constant in {@code Format} and a line in {@code
 * TableFiles}.
 */
package org.subseq.io;
