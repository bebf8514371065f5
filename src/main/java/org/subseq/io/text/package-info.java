/**
 * Internal: what the parsers of all formats share.
 *
 * <p>A parser implements {@link org.subseq.io.text.Records}, and reads from {@link
 * org.subseq.io.text.Lines} within the {@link org.subseq.io.text.FileLimits}. It words its faults
 * and warnings through a {@link org.subseq.io.text.FileReport}, which adds the file and the line.
 */
package org.subseq.io.text;
