/** What the nodes share whose answer to a row, pair or group is one subsequence. */
package org.subseq.knime.subsequence;
