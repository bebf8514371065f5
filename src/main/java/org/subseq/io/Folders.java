package org.subseq.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;

/** Lists the files of a folder that could hold sequences. */
public final class Folders {
  /** Hidden files, office programs' locks, and indexes, of which one looks like BED. */
  private static final Pattern BY_PRODUCT =
      Pattern.compile("(?i)\\..*|~\\$.*|Thumbs\\.db|desktop\\.ini|.*\\.(fai|gzi|tbi|csi|dict)");

  private Folders() {}

  /**
   * Returns the files in the order of their paths, or throws {@link BadInput} if there is none.
   *
   * @param source what messages call the folder
   * @param names such as {@code *.gb, *.embl}, of which a file must have one; blank for any
   */
  public static List<Path> files(Path folder, String source, String names, boolean subfolders) {
    List<String> patterns = Stream.of(names.split("[,;]")).map(String::strip).toList();
    try (Stream<Path> all = subfolders ? Files.walk(folder) : Files.list(folder)) {
      List<Path> files =
          all.filter(file -> !Files.isDirectory(file) && isShown(folder.relativize(file)))
              .filter(file -> names.isBlank() || patterns.stream().anyMatch(p -> has(file, p)))
              .sorted(Comparator.comparing(Path::toString))
              .toList();
      if (files.isEmpty()) {
        throw new IOException(
            "the folder holds no file" + (names.isBlank() ? "" : " with a name like " + names));
      }
      return files;
    } catch (IOException failure) {
      throw Failures.reading(source, failure);
    } catch (UncheckedIOException failure) {
      throw Failures.reading(source, Objects.requireNonNull(failure.getCause()));
    }
  }

  /** Returns whether a file of this name could hold sequences. */
  public static boolean isShown(String name) {
    return !BY_PRODUCT.matcher(name).matches();
  }

  private static boolean isShown(Path relative) {
    for (Path part : relative) {
      if (!isShown(part.toString())) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(Path file, String pattern) {
    return FilenameUtils.wildcardMatch(
        String.valueOf(file.getFileName()), pattern, IOCase.INSENSITIVE);
  }
}
