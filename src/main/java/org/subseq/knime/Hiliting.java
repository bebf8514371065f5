package org.subseq.knime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.property.hilite.HiLiteListener;
import org.knime.core.node.property.hilite.KeyEvent;
import org.subseq.operation.Input;
import org.subseq.operation.Origin;

/**
 * Carries hiliting through a node. A hilited result hilites the sequences that it comes from, and a
 * result is hilited when all its sequences in a table are. An output that keeps the RowIDs shares
 * the input's handler; any other has its own, since fresh RowIDs may equal others by chance.
 */
final class Hiliting {
  /**
   * The numbers of an output's rows.
   *
   * @param involved those that come from at least one hilited sequence
   */
  record Marked(List<Long> selected, List<Long> involved) {}

  private final NodeResults results;
  private final IntPredicate keepsRowIds;
  private final List<HiLiteHandler> outputs;
  private final Map<Input, HiLiteHandler> inputs = new ConcurrentHashMap<>();
  private final Map<Input, HiLiteListener> listeners = new ConcurrentHashMap<>();

  Hiliting(NodeResults results, int ports, IntPredicate keepsRowIds) {
    this.results = results;
    this.keepsRowIds = keepsRowIds;
    outputs = Stream.generate(HiLiteHandler::new).limit(ports).toList();
    for (int port = 0; port < ports; port++) {
      int own = port;
      outputs.get(port).addHiLiteListener(new Change(this, () -> followOutput(own)));
    }
  }

  /** Returns the handler of an output with fresh RowIDs. */
  HiLiteHandler output(int port) {
    return outputs.get(port);
  }

  /** Follows an input's handler from now on, or none. */
  void connect(Input role, @Nullable HiLiteHandler handler) {
    HiLiteListener listener =
        listeners.computeIfAbsent(role, own -> new Change(this, () -> followInput(own, -1)));
    HiLiteHandler before = handler == null ? inputs.remove(role) : inputs.put(role, handler);
    if (before != null) {
      before.removeHiLiteListener(listener);
    }
    if (handler != null) {
      handler.addHiLiteListener(listener);
    }
  }

  void disconnect() {
    List.copyOf(inputs.keySet()).forEach(role -> connect(role, null));
  }

  /** Forgets the hilited results, whose RowIDs the next run gives to others. */
  void clear() {
    outputs.forEach(handler -> replace(handler, Set.of()));
  }

  /** Hilites the new results of the sequences that were hilited before the run. */
  void catchUp() {
    inputs.forEach(
        (role, handler) -> {
          if (!handler.getHiLitKeys().isEmpty()) {
            followInput(role, -1);
          }
        });
  }

  /** Hilites just these rows of an output, as the view asks. */
  void select(int port, Set<Long> numbers) {
    Set<String> keys = new HashSet<>();
    visit(port, link -> addIf(numbers.contains(link.number()), keys, link.key()));
    HiLiteHandler handler = handler(port);
    if (handler != null) {
      replace(handler, keys);
    }
    if (keepsRowIds.test(port)) {
      followInput(Input.MAIN, port);
    } else {
      followOutput(port);
    }
  }

  Marked marked(int port) {
    Set<String> own = hilited(handler(port));
    Set<Origin> sequences = new HashSet<>();
    inputs.forEach(
        (role, handler) -> hilited(handler).forEach(key -> sequences.add(new Origin(role, key))));
    Marked marked = new Marked(new ArrayList<>(), new ArrayList<>());
    if (!own.isEmpty() || !sequences.isEmpty()) {
      Predicate<List<Origin>> involved = once(all -> all.stream().anyMatch(sequences::contains));
      visit(
          port,
          link -> {
            addIf(own.contains(link.key()), marked.selected, link.number());
            addIf(involved.test(link.origins()), marked.involved, link.number());
          });
    }
    return marked;
  }

  private void followOutput(int port) {
    Set<String> own = hilited(outputs.get(port));
    Map<Input, Set<String>> wanted = new HashMap<>();
    Set<Input> linked = new HashSet<>();
    Predicate<List<Origin>> noted =
        once(all -> linked.addAll(all.stream().map(Origin::input).toList()));
    visit(
        port,
        link -> {
          boolean unused = noted.test(link.origins());
          for (Origin origin : own.contains(link.key()) ? link.origins() : List.<Origin>of()) {
            wanted.computeIfAbsent(origin.input(), role -> new HashSet<>()).add(origin.key());
          }
        });
    // One table may be connected to both inputs.
    Map<HiLiteHandler, Set<String>> keys = new HashMap<>();
    inputs.forEach(
        (role, handler) -> {
          if (linked.contains(role)) {
            keys.computeIfAbsent(handler, any -> new HashSet<>())
                .addAll(wanted.getOrDefault(role, Set.of()));
          }
        });
    keys.forEach(this::replace);
    if (linked.contains(Input.MAIN)) {
      followInput(Input.MAIN, port);
    }
  }

  /** Hilites the rows of every output but one whose sequences in an input are all hilited. */
  private void followInput(Input role, int except) {
    Set<String> sequences = hilited(inputs.get(role));
    Predicate<List<Origin>> covered =
        once(
            all -> {
              List<String> keys =
                  all.stream().filter(own -> own.input().equals(role)).map(Origin::key).toList();
              return !keys.isEmpty() && sequences.containsAll(keys);
            });
    for (int port = 0; port < outputs.size(); port++) {
      if (port != except && !keepsRowIds.test(port)) {
        Set<String> keys = new HashSet<>();
        if (!sequences.isEmpty()) {
          visit(port, link -> addIf(covered.test(link.origins()), keys, link.key()));
        }
        replace(outputs.get(port), keys);
      }
    }
  }

  private @Nullable HiLiteHandler handler(int port) {
    return keepsRowIds.test(port) ? inputs.get(Input.MAIN) : outputs.get(port);
  }

  private void replace(HiLiteHandler handler, Set<String> keys) {
    handler.fireReplaceHiLiteEvent(
        new KeyEvent(this, keys.stream().map(RowKey::new).collect(Collectors.toSet())));
  }

  private void visit(int port, Consumer<RowLinks.Link> visitor) {
    try {
      results.visit(port, visitor);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Set<String> hilited(@Nullable HiLiteHandler handler) {
    return handler == null
        ? Set.of()
        : handler.getHiLitKeys().stream().map(RowKey::getString).collect(Collectors.toSet());
  }

  private static <T> void addIf(boolean wanted, Collection<T> target, T element) {
    if (wanted) {
      target.add(element);
    }
  }

  /** Spares the test where many rows in a row have one list of origins, which may be long. */
  private static Predicate<List<Origin>> once(Predicate<List<Origin>> test) {
    IdentityHashMap<List<Origin>, Boolean> last = new IdentityHashMap<>();
    return origins -> {
      if (!last.containsKey(origins)) {
        last.clear();
      }
      return last.computeIfAbsent(origins, test::test);
    };
  }

  /** Reacts to each change that {@code own} has not made itself. */
  private record Change(Object own, Runnable reaction) implements HiLiteListener {
    @Override
    public void hiLite(KeyEvent event) {
      if (!own.equals(event.getSource())) {
        reaction.run();
      }
    }

    @Override
    public void unHiLite(KeyEvent event) {
      hiLite(event);
    }

    @Override
    public void unHiLiteAll(KeyEvent event) {
      hiLite(event);
    }

    @Override
    public void replaceHiLite(KeyEvent event) {
      hiLite(event);
    }
  }
}
