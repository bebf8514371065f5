package org.subseq.knimetest;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.RowKey;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** Serves nodes' views on this machine, from KNIME's own view service. */
final class ViewServer implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpServer server;

  ViewServer() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.start();
  }

  /** Returns the address of a page that frames a node's view. */
  String serve(String name, Step step) {
    String root = "/" + name + "/";
    AtomicReference<List<String>> told = new AtomicReference<>(List.of());
    server.createContext(root, exchange -> answer(exchange, root, step, told));
    return "http://127.0.0.1:" + server.getAddress().getPort() + root;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  static List<String> hilited(HiLiteHandler handler) {
    return handler.getHiLitKeys().stream().map(RowKey::getString).sorted().toList();
  }

  static void hilite(HiLiteHandler handler, String... keys) {
    Set<RowKey> rows = Stream.of(keys).map(RowKey::new).collect(Collectors.toSet());
    handler.fireReplaceHiLiteEvent(rows);
  }

  private static void answer(
      HttpExchange exchange, String root, Step step, AtomicReference<List<String>> told)
      throws IOException {
    NodeViewManager views = NodeViewManager.getInstance();
    NodeWrapper node = NodeWrapper.of(step.container());
    // A reader has only the port for flow variables.
    HiLiteHandler input =
        step.node().getNrInPorts() == 1
            ? new HiLiteHandler()
            : views.getTableViewManager().getHiLiteHandler(node).orElseThrow();
    String request = text(exchange.getRequestBody());
    String reply =
        switch (exchange.getRequestURI().getPath().substring(root.length())) {
          case "view" -> text(views.getPageResourceManager().getPage(node).getInputStream());
          case "data" -> views.getDataServiceManager().callRpcDataService(node, request);
          case "changed" -> Boolean.toString(!told.getAndSet(hilited(input)).equals(told.get()));
          case "hilite/input" -> otherView(input, request);
          case "hilite/output" -> otherView(step.node().getOutputHiLiteHandler(1), request);
          default -> text(ViewServer.class.getResourceAsStream("/view-host.html"));
        };
    byte[] bytes = reply.getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "text/html");
    exchange.sendResponseHeaders(200, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  /** Hilites the keys of a request, if it has any, and returns those that are hilited. */
  private static String otherView(HiLiteHandler handler, String request) throws IOException {
    String[] keys = JSON.readValue(request, String[].class);
    if (keys != null) {
      hilite(handler, keys);
    }
    return JSON.writeValueAsString(hilited(handler));
  }

  private static String text(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
