package org.subseq.cli;

import picocli.CommandLine.Option;

/** The option of the problems that can try every cut of a circle. */
final class CircularOption {
  @Option(
      names = "--circular",
      order = 57,
      description = "The sequences are circles: give the best over every cut of the second.")
  boolean chosen;
}
