package org.subseq.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.subseq.io.BadInput;
import org.subseq.solver.internal.Labels;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code subseq} program with all its commands. */
@Command(
    subcommands = {
      ReadCommand.class,
      WriteCommand.class,
      LcsCommand.class,
      FindCommand.class,
      MotifCommand.class,
      AlignCommand.class,
      AlignFamilyCommand.class,
      BoundedCommand.class,
      RepetitionFreeCommand.class,
      GeneOrderCommand.class,
      TandemCommand.class,
      RepeatsCommand.class,
      PowerCommand.class,
      LetterRepeatsCommand.class,
      RunLengthCommand.class,
      FamilyCommand.class,
      NearestCommand.class,
      TreeCommand.class,
    })
public final class Main extends Program {
  /** The exit status for wrong options, unreadable input and unwritable output. */
  static final int BAD_INPUT = 2;

  /** What a shell reports when the reader of a pipe has gone, as {@code head} does. */
  private static final int BROKEN_PIPE = 141;

  private Main(Console console) {
    super(console);
  }

  public static void main(String[] args) {
    // Otherwise picocli loads these packages, though no option takes a date or a database.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    // Java cannot ask about standard error alone, so the launcher does.
    String terminal = System.getProperty("subseq.terminal");
    boolean interactive =
        terminal == null ? Objects.nonNull(System.console()) : Boolean.parseBoolean(terminal);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(
        run(
            new Console(System.in, new FileOutputStream(FileDescriptor.out), err, interactive),
            args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(Console console, String... args) {
    return run(console, List.of(), args);
  }

  /** Does so in a program that has more commands. */
  static int run(Console console, List<OperationCommand> more, String... args) {
    // Reading a command's options takes longer than most runs, so only the named one is read.
    CommandLine line =
        Arrays.stream(args)
            .findFirst()
            .flatMap(Program::commandNamed)
            .map(command -> new CommandLine(new Program(console)).addSubcommand(command))
            .orElseGet(() -> whole(console));
    more.forEach(line::addSubcommand);
    line.setOut(
            new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true))
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(true)
        .setParameterExceptionHandler((fault, given) -> refuse(console, describe(fault)))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof BadInput bad)) {
                throw failure;
              }
              return bad.getMessage().endsWith("Broken pipe")
                  ? BROKEN_PIPE
                  : refuse(console, bad.getMessage());
            });
    line.getSubcommands().values().forEach(Main::readEnumsAsWords);
    if (args.length == 0) {
      line.usage(console.err());
      return BAD_INPUT;
    }
    try {
      ArgumentCheck.check(line, () -> whole(console), List.of(args));
      return line.execute(args);
    } catch (BadInput misread) {
      return refuse(console, misread.getMessage());
    } catch (OutOfMemoryError shortage) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      return refuse(
          console,
          "The input does not fit in Java's heap of "
              + heap
              + " MB; raise it, as with JAVA_TOOL_OPTIONS=-Xmx8g");
    }
  }

  private static CommandLine whole(Console console) {
    return new CommandLine(new Main(console));
  }

  private static int refuse(Console console, String message) {
    console.err().println("subseq: " + message);
    console.err().flush();
    return BAD_INPUT;
  }

  private static String describe(ParameterException fault) {
    List<String> alike =
        fault instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    return fault.getMessage()
        + (alike.isEmpty() ? "" : ". Did you mean " + alike.get(0) + "?")
        + " (see "
        + fault.getCommandLine().getCommandSpec().qualifiedName()
        + " --help)";
  }

  /** Lets every option whose type is an enum take {@code bit-parallel} for BIT_PARALLEL. */
  private static void readEnumsAsWords(CommandLine command) {
    for (ArgSpec option : command.getCommandSpec().options()) {
      if (option.type().isEnum()) {
        register(command, option.type());
      }
    }
  }

  private static <T> void register(CommandLine command, Class<T> type) {
    List<T> choices = Arrays.asList(type.getEnumConstants());
    command.registerConverter(
        type,
        text ->
            choices.stream()
                .filter(choice -> word(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(
                    () ->
                        new TypeConversionException(
                            "'"
                                + text
                                + "' is not one of "
                                + choices.stream()
                                    .map(Main::word)
                                    .collect(Collectors.joining(", ")))));
  }

  private static String word(Object choice) {
    return Labels.of((Enum<?>) choice);
  }
}
