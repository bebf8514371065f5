package org.subseq.picture.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.subseq.picture.UserText;

/** The viewer as HTML. Its policy lets the page load nothing, and run no script but the viewer. */
public final class ViewerPage {
  static final String END = "</body>\n</html>\n";

  private ViewerPage() {}

  /** Returns the page of a node, which asks KNIME for its data. */
  public static String ofNode() {
    return start("Subseq", "") + END;
  }

  /** Returns a page up to the viewer, which starts as soon as it is read, after some HTML. */
  static String start(String title, String before) {
    String script = resource("viewer.js");
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
        + (" script-src 'sha256-" + digest(script) + "';")
        + " style-src 'unsafe-inline'; img-src data:\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<link rel=\"icon\" href=\"data:,\">\n"
        + ("<title>" + UserText.escaped(title) + "</title>\n")
        + ("<style>" + resource("viewer.css") + "</style>\n</head>\n<body>\n")
        + before
        + "<main></main>\n"
        + "<noscript>Allow scripts to see the results. The page loads nothing.</noscript>\n"
        + ("<script>" + script + "</script>\n");
  }

  /** Returns a text's SHA-256, in Base64. */
  static String digest(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java has SHA-256", impossible);
    }
  }

  private static String resource(String name) {
    try (InputStream stream = ViewerPage.class.getResourceAsStream(name)) {
      Objects.requireNonNull(stream, "This build lacks the viewer, which Maven bundles");
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
