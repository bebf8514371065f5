/** Motif-Anchored Alignment: the scored alignment of pairs. Start at {@code AlignOperation}. */
package org.subseq.operation.align;
