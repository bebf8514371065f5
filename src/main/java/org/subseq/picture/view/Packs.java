package org.subseq.picture.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * Parts as HTML elements that a browser only stores. Each holds a shelf's neighbouring parts, one
 * on a line, packed with gzip and written in Base64.
 */
final class Packs {
  /** Trades the page's size against the time to unpack one part. */
  private static final int CHARACTERS = 200_000;

  private record Open(String shelf, long from, List<String> parts) {}

  private final Map<String, Open> open = new LinkedHashMap<>();
  private final Map<String, Long> lengths = new LinkedHashMap<>();
  private final List<String> elements = new ArrayList<>();
  private long size;

  /** Returns the characters of the finished elements. */
  long size() {
    return size;
  }

  void add(String shelf, long number, String json) {
    Open before = open.get(shelf);
    if (before != null && before.from + before.parts.size() != number) {
      close(before);
    }
    Open pack = open.computeIfAbsent(shelf, own -> new Open(own, number, new ArrayList<>()));
    pack.parts.add(json);
    if (lengths.merge(shelf, (long) json.length(), Long::sum) >= CHARACTERS) {
      close(pack);
    }
  }

  void writeTo(Writer page) throws IOException {
    List.copyOf(open.values()).forEach(this::close);
    for (String element : elements) {
      page.write(element);
    }
  }

  private void close(Open pack) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(Base64.getEncoder().wrap(bytes))) {
      gzip.write(String.join("\n", pack.parts).getBytes(StandardCharsets.UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    elements.add(
        "<script type=\"application/gzip\""
            + (" data-shelf=\"" + pack.shelf + "\" data-from=\"" + pack.from + "\"")
            + (" data-parts=\"" + pack.parts.size() + "\">")
            + bytes.toString(StandardCharsets.US_ASCII)
            + "</script>\n");
    size += bytes.size();
    open.remove(pack.shelf);
    lengths.remove(pack.shelf);
  }
}
