package org.subseq.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.subseq.io.text.NameRule;

/** Gives out names that one format can hold, and none of them twice. */
public final class SafeNames {
  private final NameRule rule;
  private final Fingerprints taken = new Fingerprints();
  private final Map<String, String> given = new HashMap<>();
  private long asked;

  SafeNames(NameRule rule) {
    this.rule = rule;
  }

  /** Names one more record. A name that is taken gets the record's number, as in {@code a_7}. */
  public String next(String name) {
    return unique(rule.safe(name), ++asked);
  }

  /** Names all records at once, so that one that must change takes no other's good name. */
  public List<String> all(List<String> names) {
    List<Boolean> kept = new ArrayList<>();
    names.forEach(name -> kept.add(rule.safe(name).equals(name) && take(name)));
    List<String> safe = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      asked++;
      safe.add(kept.get(at) ? names.get(at) : unique(rule.safe(names.get(at)), asked));
    }
    return safe;
  }

  /** Names what many records refer to, such as a chromosome: equal names stay equal. */
  public String shared(String name) {
    return given.computeIfAbsent(name, this::next);
  }

  private String unique(String safe, long firstNumber) {
    String name = safe;
    for (long number = firstNumber; !take(name); number++) {
      name = rule.numbered(safe, number);
    }
    return name;
  }

  private boolean take(String name) {
    return taken.add(rule.matchCase() ? name : name.toUpperCase(Locale.ROOT));
  }
}
