/** The picture of a scored alignment of two sequences. Start at {@code AlignmentScene}. */
package org.subseq.picture.alignment;
