package org.subseq.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.subseq.io.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Refuses arguments that would be parsed, but not as the user meant them.
 *
 * <p>The parser takes any text as an option's value, since a gene such as {@code -hisA} starts like
 * an option. So it is found here when a value was forgotten.
 */
final class ArgumentCheck {
  private static final char UNDECODED = '\uFFFD';

  private static final Pattern LONG_OPTION = Pattern.compile("--[a-z][a-z-]+(=.*)?");

  /** With fewer characters, as in {@code -or}, a file's name is as likely as an option. */
  private static final int SHORTEST_OPTION = "-out".length();

  /** So much of an option is meant as that, however it goes on, as in {@code -orderd}. */
  private static final int TELLING_START = "-orde".length();

  private ArgumentCheck() {}

  /**
   * Throws {@link BadInput} at the first such argument.
   *
   * @param whole gives the program with all its commands
   */
  static void check(CommandLine program, Supplier<CommandLine> whole, List<String> args) {
    args.forEach(ArgumentCheck::requireDecoded);
    CommandLine named = program.getSubcommands().get(args.get(0));
    CommandSpec command = (named == null ? program : named).getCommandSpec();
    for (int at = 0; at < args.size() && !args.get(at).equals("--"); at++) {
      String argument = args.get(at);
      OptionSpec option = command.optionsMap().get(argument);
      if (option == null) {
        refuseSingleDash(whole, command, argument);
      } else if (option.arity().min() > 0 && at + 1 < args.size()) {
        requireValue(command, argument, args.get(++at));
      }
    }
  }

  private static void requireDecoded(String argument) {
    if (argument.indexOf(UNDECODED) >= 0) {
      throw new BadInput(
          "The argument '%s' has characters that Java cannot read in this locale (%s); choose one that is installed, as with LC_ALL=C.UTF-8"
              .formatted(argument.replace(UNDECODED, '?'), System.getProperty("native.encoding")));
    }
  }

  private static void requireValue(CommandSpec command, String option, String value) {
    if (LONG_OPTION.matcher(value).matches() || command.optionsMap().containsKey(value)) {
      throw new BadInput(
          "%s needs a value, but %s follows; if that is the value, write %s=%s"
              .formatted(option, value, option, value));
    }
  }

  /** Read as short options, {@code -ordered} is {@code -o rdered}, and {@code -help} has an h. */
  private static void refuseSingleDash(
      Supplier<CommandLine> whole, CommandSpec command, String argument) {
    String name = argument.split("=", 2)[0];
    if (name.length() < SHORTEST_OPTION || !name.matches("-[A-Za-z][A-Za-z-]*")) {
      return;
    }
    Optional<String> meant =
        Stream.concat(
                Stream.of(command),
                whole.get().getSubcommands().values().stream().map(CommandLine::getCommandSpec))
            .flatMap(any -> any.optionsMap().keySet().stream())
            .filter(option -> alike(option, name) >= Math.min(name.length(), TELLING_START))
            .max(
                Comparator.comparingInt((String option) -> alike(option, name))
                    .thenComparingInt(option -> -option.length()));
    if (meant.isPresent()) {
      throw new BadInput(
          "Unknown option: '%s'. Did you mean %s, with two dashes? (see %s --help)"
              .formatted(argument, meant.get(), command.qualifiedName()));
    }
  }

  /** Returns how far a name agrees with a long option that has lost one dash. */
  private static int alike(String option, String name) {
    int length = 0;
    while (option.regionMatches(true, 1, name, 0, length + 1)) {
      length++;
    }
    return length;
  }
}
