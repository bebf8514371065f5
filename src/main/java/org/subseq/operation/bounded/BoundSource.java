package org.subseq.operation.bounded;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.subseq.io.BadInput;
import org.subseq.io.Cell;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.sequences.Instance;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.InvalidText;
import org.subseq.sequence.Words;
import org.subseq.solver.bounded.Bounds;

/**
 * Gives each task its bounds: those of the list and the table, and its rows' own.
 *
 * @param shared the bounds of the list and the table
 */
public record BoundSource(
    BoundedSettings settings, List<BoundText> shared, boolean hasTable, FrontEnd frontEnd)
    implements Serializable {
  /** How a warning about constraints that contradict each other ends. */
  public static final String NO_SOLUTION = ", so every row will be infeasible";

  /**
   * Checks the settings, and reads the table of bounds if there is one.
   *
   * @throws BadInput or {@link InvalidText}, with the message for the user
   */
  public static BoundSource read(
      BoundedSettings settings, Context context, Alphabet alphabet, FrontEnd frontEnd) {
    Optional<Table> table = context.tables().find(BoundedSettings.TABLE);
    frontEnd.refuseStray(
        table.isEmpty()
            && (settings.tableSymbolColumn() != null || settings.tableBoundColumn() != null),
        "--bounds-file-symbol-column and --bounds-file-bound-column need --bounds-file FILE");
    if (settings.maxEach() != null && settings.maxEach() < 0) {
      throw new BadInput(aboutMaxEach("must be 0 or more, not " + settings.maxEach(), frontEnd));
    }
    List<BoundText> shared = new ArrayList<>();
    settings.bounds().forEach(entry -> shared.addAll(BoundText.split(entry)));
    table.ifPresent(rows -> shared.addAll(BoundsTable.read(rows, settings)));
    BoundSource source =
        new BoundSource(settings, List.copyOf(shared), table.isPresent(), frontEnd);
    source.shared(alphabet);
    return source;
  }

  /** Returns whether nothing can bound or require a symbol. */
  public boolean isEmpty() {
    return shared.isEmpty()
        && settings.maxEach() == null
        && settings.column() == null
        && settings.required().stream().allMatch(entry -> Words.split(entry).isEmpty());
  }

  /** Returns the bounds that hold for every task. */
  public TaskBounds shared(Alphabet alphabet) {
    return of(alphabet, List.of());
  }

  /**
   * Returns the bounds that no column or table can lift. Those can give a symbol a bound of its
   * own, and so free it from that of all the others.
   */
  public TaskBounds certain(Alphabet alphabet) {
    TaskBounds all = shared(alphabet);
    Bounds own = new Bounds(all.bounds().bySymbol(), OptionalInt.empty(), all.bounds().required());
    return hasTable || settings.column() != null
        ? new TaskBounds(own, all.bounded(), all.required())
        : all;
  }

  /** Returns a warning if the bounds forbid a required symbol, or all symbols. */
  public Optional<String> doubt(Alphabet alphabet) {
    TaskBounds certain = certain(alphabet);
    boolean nothingAllowed =
        certain.bounds().others().orElse(1) == 0 && certain.bounded().isEmpty();
    return certain
        .obstacle(List.of(), List.of())
        .map(reason -> reason + NO_SOLUTION)
        .or(
            () ->
                nothingAllowed
                    ? Optional.of(aboutMaxEach("is 0, which forbids every symbol", frontEnd))
                    : Optional.empty());
  }

  private static String aboutMaxEach(String fault, FrontEnd frontEnd) {
    return frontEnd.say(
        "--max-each " + fault + ". For no limit, leave it out",
        "\"Most copies of each of the others\" "
            + fault
            + ". For no limit, untick the box above it");
  }

  /**
   * Returns a task's bounds.
   *
   * @throws InvalidText if its rows' own cannot be read
   */
  public TaskBounds of(Instance instance) {
    return of(instance.alphabet(), instance.constraints(settings.column()));
  }

  private TaskBounds of(Alphabet alphabet, List<Cell> cells) {
    List<BoundText> texts = new ArrayList<>(shared);
    Map<Integer, Integer> bySymbol = BoundText.read(shared, alphabet);
    for (Cell cell : cells) {
      List<BoundText> own = BoundText.split(cell.text());
      BoundText.read(own, alphabet).forEach((symbol, n) -> bySymbol.merge(symbol, n, Math::min));
      texts.addAll(own);
    }
    Map<String, Integer> bounded = new HashMap<>();
    texts.forEach(text -> bounded.put(text.name(), text.symbol(alphabet)));
    Map<Integer, String> required = required(alphabet);
    OptionalInt maxEach =
        settings.maxEach() == null ? OptionalInt.empty() : OptionalInt.of(settings.maxEach());
    return new TaskBounds(new Bounds(bySymbol, maxEach, required.keySet()), bounded, required);
  }

  private Map<Integer, String> required(Alphabet alphabet) {
    Map<Integer, String> required = new LinkedHashMap<>();
    for (String entry : settings.required()) {
      for (String name : Words.split(entry)) {
        if (name.matches("[\"\\u201C].+")) {
          throw new InvalidText(
              "The required symbol %s holds the quotation mark %c; leave it out"
                  .formatted(name, name.charAt(0)));
        }
        String subject = "The required symbol \"" + name + "\"";
        required.putIfAbsent(BoundText.symbol(name, alphabet, subject), name);
      }
    }
    return required;
  }
}
