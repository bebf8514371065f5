package org.subseq.cli;

import java.nio.file.Path;
import java.util.Map;
import org.subseq.operation.Input;
import org.subseq.operation.Operation;
import org.subseq.operation.align.AlignOperation;
import org.subseq.solver.align.AlignmentAim;
import org.subseq.solver.align.AlignmentMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align",
    description = "The best alignment with scores and gaps, in which given motifs face each other.")
final class AlignCommand extends PairCommand {
  @Mixin private AnchorOptions anchors = new AnchorOptions();

  @Option(
      names = "--mode",
      order = 10,
      paramLabel = "MODE",
      description =
          "global (default); ends-free: gaps at the ends are free; fit: the whole first sequence within the second; local: the best pair of substrings.")
  private AlignmentMode mode = AlignmentMode.GLOBAL;

  @Option(
      names = "--aim",
      order = 11,
      paramLabel = "AIM",
      description =
          "score (default), or accuracy: the most expected right pairs, each with its confidence.")
  private AlignmentAim aim = AlignmentAim.SCORE;

  @Mixin private ScoringOptions scoring = new ScoringOptions();

  @Option(
      names = "--both-strands",
      order = 56,
      description = "Also try the second sequence's reverse complement, and keep the better.")
  private boolean bothStrands;

  @Option(
      names = {"--score-only", "--length-only"},
      order = 70,
      description = "Leave out the alignment, which is faster.")
  private boolean scoreOnly;

  @Mixin private DetailsOption details = new DetailsOption();

  @Override
  Operation operation() {
    return new AlignOperation(
        sequences(),
        anchors.settings(),
        scoring.settings(),
        mode,
        aim,
        bothStrands,
        scoreOnly,
        wantsPictures());
  }

  @Override
  Map<Input, String> sideTables() {
    return anchors.tables();
  }

  @Override
  Map<String, Path> outputFiles() {
    return details.files();
  }
}
