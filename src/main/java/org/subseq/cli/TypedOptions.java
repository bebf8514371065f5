package org.subseq.cli;

import java.nio.file.Path;
import java.util.List;
import org.subseq.io.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** A command's options as they were typed, which is how an {@link Engine} needs them. */
@Command
final class TypedOptions {
  private static final List<String> ONLY_HERE = List.of("--report", "--bom", "--raw");

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  private CommandSpec command;

  /** Returns the name of an option's file. A path has lost the second slash of a URI. */
  String name(Path file) {
    return parsed().matchedOptions().stream()
        .filter(option -> file.equals(option.getValue()))
        .flatMap(option -> option.originalStringValues().stream())
        .findFirst()
        .orElseThrow();
  }

  /** Throws {@link BadInput} for an option that an engine would ignore. */
  void refuseForEngine() {
    for (String option : ONLY_HERE) {
      if (parsed().hasMatchedOption(option)) {
        throw new BadInput(
            option + " is not for Spark, which writes neither pages nor CSV; leave it out");
      }
    }
  }

  private ParseResult parsed() {
    return command.commandLine().getParseResult();
  }
}
