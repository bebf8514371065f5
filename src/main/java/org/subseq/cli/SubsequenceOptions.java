package org.subseq.cli;

import org.subseq.operation.subsequence.SubsequenceSettings;
import picocli.CommandLine.Option;

/** The option of every problem whose answer is a subsequence. */
class SubsequenceOptions {
  @Option(
      names = "--length-only",
      order = 70,
      description = "Leave out the solution and its positions.")
  boolean lengthOnly;

  SubsequenceSettings settings(SequenceCommand command) {
    return new SubsequenceSettings(
        command.sequences(), false, lengthOnly, false, command.wantsPictures());
  }

  /** With those of the problems about a pair. */
  static final class ForPairs extends SubsequenceOptions {
    @Option(
        names = "--both-strands",
        order = 56,
        description = "Also try the second sequence's reverse complement, and keep the better.")
    private boolean bothStrands;

    @Option(
        names = "--alignment",
        order = 71,
        description = "Add both sequences with gaps, as Alignment 1 and Alignment 2.")
    private boolean alignment;

    @Override
    SubsequenceSettings settings(SequenceCommand command) {
      return new SubsequenceSettings(
          command.sequences(), bothStrands, lengthOnly, alignment, command.wantsPictures());
    }
  }
}
