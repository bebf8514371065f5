package org.subseq.picture.view;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The data in a report, as the viewer finds it. */
public record ReportPage(String html) {
  public static ReportPage of(Path file) throws IOException {
    return new ReportPage(Files.readString(file));
  }

  public JsonObject overview() {
    int start = html.indexOf('>', html.indexOf("id=\"overview\"")) + 1;
    try {
      return JsonParser.object().from(html.substring(start, html.indexOf('<', start)));
    } catch (JsonParserException fault) {
      throw new AssertionError(fault);
    }
  }

  public JsonObject table(int number) {
    return overview().getArray("tables").getObject(number);
  }

  /** Returns the parts on a shelf, by their numbers. */
  public SortedMap<Long, String> shelf(String name) throws IOException {
    SortedMap<Long, String> parts = new TreeMap<>();
    Matcher pack =
        Pattern.compile("data-shelf=\"" + name + "\" data-from=\"(\\d+)\"[^>]*>([^<]*)")
            .matcher(html);
    while (pack.find()) {
      byte[] packed = Base64.getDecoder().decode(pack.group(2));
      try (InputStream plain = new GZIPInputStream(new ByteArrayInputStream(packed))) {
        long number = Long.parseLong(pack.group(1));
        for (String part :
            new String(plain.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
          parts.put(number++, part);
        }
      }
    }
    return parts;
  }

  /** Returns the scenes of a table, as one text. */
  public String scenes(int table) throws IOException {
    return String.join("\n", shelf(Figure.SHELF + table).values());
  }
}
