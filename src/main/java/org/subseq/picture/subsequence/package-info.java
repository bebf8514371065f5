/**
 * Internal: the scene of a subsequence in one, two or many sequences of any length, with the panels
 * that draw it, and its gapped alignment.
 */
package org.subseq.picture.subsequence;
