package org.subseq.io;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A stretch of a sequence, to be written as BED or GFF3.
 *
 * @param sequence a name that the format can hold
 * @param first the first position, counted from 1
 * @param last the last position, which is included
 * @param strand {@code +}, {@code -}, or {@code .} for neither
 * @param type what it is, such as {@code tandem_repeat}
 * @param label any text; empty for none
 * @param attributes further texts by their names, in order
 */
public record LocusRecord(
    String sequence,
    long first,
    long last,
    char strand,
    String type,
    String label,
    OptionalDouble score,
    Map<String, String> attributes) {}
