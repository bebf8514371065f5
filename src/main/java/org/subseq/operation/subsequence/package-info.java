/**
 * Internal: a helper for the problems whose answer to a task is one subsequence. A {@link
 * org.subseq.operation.subsequence.SubsequenceOperation} only finds an {@link
 * org.subseq.operation.subsequence.Answer}; its columns, alignment and scene are made here.
 */
package org.subseq.operation.subsequence;
