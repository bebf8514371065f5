package org.subseq.operation.bounded;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.subseq.operation.Remark;

/**
 * Finds the bounds that have no effect, which are probably misspelled.
 *
 * @param occurs for each bounded name, whether some sequence that it applied to has held it
 */
record IdleBounds(Map<String, Boolean> occurs) implements Remark {
  private static final int NAMES_SHOWN = 8;

  @Override
  public String topic() {
    return "idle bounds";
  }

  @Override
  public Rank rank() {
    return Rank.SETTINGS;
  }

  @Override
  public Remark join(Remark later) {
    ((IdleBounds) later)
        .occurs.forEach((name, held) -> occurs.merge(name, held, Boolean::logicalOr));
    return this;
  }

  @Override
  public Optional<String> message(Extent extent) {
    List<String> absent =
        occurs.entrySet().stream()
            .filter(e -> !e.getValue())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    if (absent.isEmpty()) {
      return Optional.empty();
    }
    String names = String.join(", ", absent.subList(0, Math.min(NAMES_SHOWN, absent.size())));
    String more =
        absent.size() > NAMES_SHOWN ? " and " + (absent.size() - NAMES_SHOWN) + " more" : "";
    return Optional.of(
        absent.size() == 1
            ? "The bound on " + names + " has no effect, since no sequence holds that symbol"
            : "The bounds on "
                + names
                + more
                + " have no effect, since no sequence holds those symbols");
  }
}
