package org.subseq.cli;

import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code subseq} program before it has any command. */
@Command(
    name = "subseq",
    description = "Finds what sequences share, under constraints.",
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpAutoWidth = true,
    versionProvider = Program.Version.class)
class Program {
  final Console console;

  Program(Console console) {
    this.console = console;
  }

  /** Finds {@code GeneOrderCommand} for {@code gene-order}, without loading any other command. */
  static Optional<Class<?>> commandNamed(String name) {
    StringBuilder type = new StringBuilder(Program.class.getPackageName()).append('.');
    for (int at = 0; at < name.length(); at++) {
      char letter = name.charAt(at);
      if (letter != '-') {
        type.append(at == 0 || name.charAt(at - 1) == '-' ? Character.toUpperCase(letter) : letter);
      }
    }
    try {
      Class<?> found = Class.forName(type.append("Command").toString());
      Command command = found.getAnnotation(Command.class);
      return command != null && command.name().equals(name) ? Optional.of(found) : Optional.empty();
    } catch (ClassNotFoundException | NoClassDefFoundError noSuchCommand) {
      return Optional.empty();
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Program.class.getPackage().getImplementationVersion();
      return new String[] {"Subseq " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
