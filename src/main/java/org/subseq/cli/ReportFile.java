package org.subseq.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.subseq.io.Failures;
import org.subseq.picture.view.Report;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The file of {@code --report}, whose page tells which command ran with which options. */
record ReportFile(Path file, Writer writer, Report page) {
  static Report start(CommandSpec command, String input) {
    List<Report.Setting> settings = new ArrayList<>();
    settings.add(new Report.Setting("Program", new Program.Version().getVersion()[0], ""));
    settings.add(new Report.Setting("Input", input, ""));
    List<OptionSpec> given = command.commandLine().getParseResult().matchedOptions();
    for (OptionSpec option : new LinkedHashSet<>(given)) {
      if (option.longestName().equals("--report")) {
        continue;
      }
      settings.add(
          new Report.Setting(
              option.longestName(),
              option.arity().max() == 0 ? "on" : String.join(", ", option.originalStringValues()),
              prose(option.description())));
    }
    return new Report(
        "Subseq " + command.name() + ": " + input,
        prose(command.usageMessage().description()),
        settings);
  }

  /** The lines of a help text are format strings, in which a percent sign is doubled. */
  private static String prose(String[] lines) {
    return String.join(" ", lines).formatted();
  }

  void write(List<String> warnings) {
    try {
      page.write(warnings, writer);
    } catch (IOException failure) {
      throw Failures.writing(file.toString(), failure);
    }
  }
}
