package org.subseq.operation.sequences;

/** How many sequences one result is about. */
public enum Shape {
  SINGLE,
  PAIR,
  GROUP
}
