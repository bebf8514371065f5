package org.subseq.operation;

/** An input row that a result is selected with, by its table and its key. */
public record Origin(Input input, String key) {}
