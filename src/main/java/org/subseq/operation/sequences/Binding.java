package org.subseq.operation.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.subseq.io.BadInput;
import org.subseq.io.Header;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.Input;
import org.subseq.operation.Inputs;
import org.subseq.operation.hints.CheckedColumn;
import org.subseq.operation.hints.TableCheck;
import org.subseq.operation.hints.TableCheck.Pairing;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Notation;
import org.subseq.sequence.ReadingRules;

/** Checks a {@link Selection} against the inputs' columns, and makes its source. */
record Binding(
    SequenceSettings settings,
    Inputs<Header> headers,
    FrontEnd frontEnd,
    List<String> constraintColumns,
    boolean identical,
    Function<Header, CellReader> readers) {

  SequenceSource source(Selection selection) {
    Header main = headers.main();
    if (selection instanceof Selection.PairOptions options) {
      return source(chosen(options));
    }
    if (selection instanceof Selection.TwoColumns two) {
      if (two.first() == null || two.second() == null) {
        throw new BadInput(
            frontEnd.say(
                "--first and --second go together; give both",
                "Choose a \"Second sequence column\". If "
                    + main.source()
                    + " has one sequence in each row, compare \""
                    + Selection.AllPairs.LABEL
                    + "\""));
      }
      refuseChoiceOfPartners();
      List<EntryColumns> both = List.of(columns(two.first()), columns(two.second()));
      List<String> warnings = new ArrayList<>(unusedSecondTable());
      String id = Objects.requireNonNullElse(settings.id(), "id");
      if (id.equalsIgnoreCase(two.first()) || id.equalsIgnoreCase(two.second())) {
        warnings.add("The column \"" + id + "\" names the rows, but it is compared as a sequence");
        return new RowByRow(main, both, alphabet(both), warnings);
      }
      return checked(
          new RowByRow(main, both, alphabet(both), warnings), Pairing.IN_EACH_ROW, both, null);
    }
    if (selection instanceof Selection.EachRow each) {
      List<EntryColumns> one = List.of(columns(each.column()));
      return checked(new RowByRow(main, one, alphabet(one), List.of()), Pairing.NONE, one, null);
    }
    if (selection instanceof Selection.AllPairs all) {
      EntryColumns columns = columns(all.column());
      Pairs pairs = pairs(columns, null, alphabet(List.of(columns)), unusedSecondTable());
      return checked(pairs, Pairing.IN_ONE_TABLE, List.of(columns), null);
    }
    if (selection instanceof Selection.Groups groups) {
      EntryColumns columns = columns(groups.column());
      Grouping grouping = new Grouping(main, columns, alphabet(List.of(columns)), groups);
      return checked(grouping, Pairing.IN_ONE_TABLE, List.of(columns), groups.group());
    }
    return against((Selection.Against) selection);
  }

  private SequenceSource against(Selection.Against against) {
    Header second =
        headers
            .find(Input.SECOND)
            .orElseThrow(
                () ->
                    new BadInput(
                        "Comparing with a second table needs that table; "
                            + frontEnd.say("give --against FILE", "connect one")));
    EntryColumns own = columns(against.column());
    String name = orGuess(against.otherColumn(), second, "--against-column");
    EntryColumns other =
        EntryColumns.of(second, name, against.otherId(), List.of(), readers.apply(second));
    List<EntryColumns> both = List.of(own, other);
    return checked(pairs(own, other, alphabet(both), List.of()), Pairing.ACROSS_TABLES, both, null);
  }

  private Pairs pairs(
      EntryColumns own, @Nullable EntryColumns other, Alphabet alphabet, List<String> warnings) {
    Optional<Header> second = other == null ? Optional.empty() : headers.find(Input.SECOND);
    PairColumns naming = PairColumns.of(settings.pairs(), headers.main(), second);
    return new Pairs(own, other, naming, settings.pairs().bothOrders(), alphabet, warnings);
  }

  /** A row that holds its own pair has one partner, and keeps all its columns anyway. */
  private void refuseChoiceOfPartners() {
    PairSettings pairs = settings.pairs();
    if (pairs.best() > 0 || pairs.bothOrders()) {
      throw new BadInput(
          (pairs.bothOrders() ? "--both-orders" : "--best")
              + " is for pairs of rows, but --first and --second compare within each row");
    }
    pairs.keep().forEach(headers.main()::require);
  }

  private SequenceSource checked(
      SequenceSource source, Pairing pairing, List<EntryColumns> columns, @Nullable String group) {
    List<CheckedColumn> checked = new ArrayList<>();
    for (EntryColumns column : columns) {
      checked.add(
          new CheckedColumn(
              pairing == Pairing.ACROSS_TABLES && !checked.isEmpty() ? Input.SECOND : Input.MAIN,
              column.sequence(),
              column.id() == null ? OptionalInt.empty() : OptionalInt.of(column.id()),
              ColumnGuess.suggestsSequences(column.name())));
    }
    OptionalInt groups =
        group == null ? OptionalInt.empty() : OptionalInt.of(headers.main().require(group));
    return new CheckedSource(
        source,
        new TableCheck.Use(checked, pairing, groups, source.alphabet(), identical, frontEnd));
  }

  private Selection chosen(Selection.PairOptions options) {
    Optional<Header> second = headers.find(Input.SECOND);
    frontEnd.refuseStray(
        second.isEmpty() && (options.otherColumn() != null || options.otherId() != null),
        "--against-column and --against-id need --against FILE");
    if (options.first() != null || options.second() != null) {
      boolean both = options.first() != null && options.second() != null;
      if (both && (options.column() != null || options.allPairs() || second.isPresent())) {
        throw new BadInput(
            "--first and --second compare within each row, so they cannot go with --column,"
                + " --all-pairs or --against");
      }
      return new Selection.TwoColumns(options.first(), options.second());
    }
    String name =
        orGuess(options.column(), headers.main(), "--first and --second, or with --column,");
    if (second.isEmpty()) {
      return new Selection.AllPairs(name);
    }
    if (options.allPairs()) {
      throw new BadInput("--all-pairs and --against are two ways of pairing; choose one");
    }
    return new Selection.Against(
        name,
        orSame(options.otherColumn(), name, second.get()),
        orSame(options.otherId(), settings.id(), second.get()));
  }

  private static @Nullable String orSame(
      @Nullable String given, @Nullable String inMain, Header second) {
    return given == null && inMain != null && second.find(inMain).isPresent() ? inMain : given;
  }

  private EntryColumns columns(@Nullable String sequence) {
    String name = orGuess(sequence, headers.main(), "--column");
    return EntryColumns.of(
        headers.main(), name, settings.id(), constraintColumns, readers.apply(headers.main()));
  }

  private String orGuess(@Nullable String given, Header header, String options) {
    if (given != null) {
      return given;
    }
    List<String> likeliest = ColumnGuess.likeliest(header);
    if (likeliest.size() != 1) {
      throw new BadInput(
          frontEnd.say("Say with " + options, "Choose in the dialog")
              + " where the sequences are in "
              + header.source()
              + header.listing());
    }
    return likeliest.get(0);
  }

  /** A list column makes everything that is compared with it names. */
  private Alphabet alphabet(List<EntryColumns> columns) {
    ReadingRules rules = settings.reading();
    boolean lists = columns.stream().anyMatch(EntryColumns::isList);
    try {
      return new Alphabet(lists ? rules.withNotation(Notation.TOKENS) : rules);
    } catch (InvalidText fault) {
      throw new BadInput(fault.getMessage(), fault);
    }
  }

  private List<String> unusedSecondTable() {
    return headers.find(Input.SECOND).isEmpty()
        ? List.of()
        : List.of(
            "The second table is connected but not used; to use it, choose \""
                + Selection.Against.LABEL
                + "\" in the dialog");
  }
}
