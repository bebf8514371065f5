package org.subseq.operation.hints;

import java.util.OptionalInt;
import org.subseq.operation.Input;

/**
 * A column that is read as sequences.
 *
 * @param id the column that names its table's rows
 * @param namedAsSequences whether its name says that it holds sequences
 */
public record CheckedColumn(Input input, int index, OptionalInt id, boolean namedAsSequences) {}
