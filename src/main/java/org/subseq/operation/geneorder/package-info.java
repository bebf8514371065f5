/**
 * Internal: Gene Order Comparison, and the tables about gene names. It may change in any release.
 */
package org.subseq.operation.geneorder;
