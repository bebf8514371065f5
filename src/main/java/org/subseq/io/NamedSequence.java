package org.subseq.io;

/**
 * A record to write, whose name and letters the format can hold.
 *
 * @param description any text; empty for none
 */
public record NamedSequence(String name, String description, String letters) {}
