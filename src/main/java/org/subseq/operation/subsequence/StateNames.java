package org.subseq.operation.subsequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.subseq.sequence.Alphabet;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.Words;

/**
 * Names a track's states in figures. ChromHMM only numbers them, and under the rule {@code E1=TssA}
 * a run of E1 is shown as TssA.
 */
final class StateNames {
  private StateNames() {}

  /** Returns runs of names as the rules' last sides spell them, and any other sequence as it is. */
  static Sequence shown(Sequence sequence, Alphabet rules) {
    if (rules.rules().same().isEmpty() || !sequence.isCompressed() || !sequence.isOfNames()) {
      return sequence;
    }
    Alphabet alphabet = rules.fresh();
    Map<String, String> names = new HashMap<>();
    for (String entry : alphabet.rules().same()) {
      for (String rule : Words.split(entry.replaceAll("\\s*=\\s*", "="))) {
        String name = rule.substring(rule.lastIndexOf('=') + 1);
        alphabet.key(name).ifPresent(key -> names.put(key, name));
      }
    }
    List<String> runs = new ArrayList<>();
    sequence.visit(
        0,
        sequence.length(),
        (state, symbol, count) -> {
          String name =
              Words.isReverse(state) ? state : alphabet.key(state).map(names::get).orElse(state);
          runs.add(name + "^" + count);
        });
    return alphabet.read(runs);
  }
}
