package org.subseq.operation.sequences;

import java.util.List;

/**
 * The rows among which a {@link Query} has its partners.
 *
 * @param forMain for a row of the main table: the second table's, or else its own
 * @param forSecond the main table's, if the second table's rows are queries too; else none
 */
public record SearchedRows(List<PairedRow> forMain, List<PairedRow> forSecond) {}
