package org.subseq.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the examples of the exported packages and of the API's manual page against those
 * packages alone, and runs them. A line {@code expression; // value}, perhaps followed by a colon
 * and a remark, must give that value.
 */
class JavadocExamplesTest {
  private static final Pattern IN_JAVADOC =
      Pattern.compile("<pre>\\{@code\\R(.*?)}</pre>", Pattern.DOTALL);
  private static final Pattern IN_MARKDOWN = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.+); +// (.+?)(: .*)?$");

  private record Example(Path file, String code) {}

  @Test
  void everyPackageOpensWithATourThatClaimsSomething() throws IOException {
    for (String name : exportedPackages()) {
      assertThat(examples(folder(name).resolve("package-info.java"), IN_JAVADOC))
          .as(name)
          .anyMatch(example -> CLAIM.matcher(example.code).find());
    }
  }

  @Test
  void everyExampleCompilesAndGivesItsValues(@TempDir Path build) throws Exception {
    List<Example> examples = new ArrayList<>(examples(Path.of("docs/java-api.md"), IN_MARKDOWN));
    for (String name : exportedPackages()) {
      try (Stream<Path> files = Files.list(folder(name))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          examples.addAll(examples(file, IN_JAVADOC));
        }
      }
    }
    compile(Files.writeString(build.resolve("Examples.java"), program(examples)));
    SoftAssertions softly = new SoftAssertions();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {build.toUri().toURL()}, getClass().getClassLoader())) {
      for (int k = 0; k < examples.size(); k++) {
        Path file = examples.get(k).file;
        BiConsumer<Object, String> check =
            (value, claimed) -> softly.assertThat(show(value)).as("%s", file).isEqualTo(claimed);
        Method example = loader.loadClass("Examples").getMethod("example" + k, BiConsumer.class);
        example.invoke(null, check);
      }
    }
    softly.assertAll();
  }

  private static String show(Object value) {
    if (value instanceof int[] symbols) {
      return Exhaustive.text(symbols);
    }
    return value instanceof OptionalLong number && number.isPresent()
        ? Long.toString(number.getAsLong())
        : value.toString();
  }

  private static String program(List<Example> examples) throws IOException {
    StringBuilder program = new StringBuilder();
    Stream.concat(
            Stream.of("java.time", "java.util", "java.util.function", "java.util.stream"),
            exportedPackages().stream())
        .forEach(name -> program.append("import %s.*;\n".formatted(name)));
    program.append("public class Examples {\n");
    for (int k = 0; k < examples.size(); k++) {
      program
          .append("public static void example%d(BiConsumer<Object, String> check) {\n".formatted(k))
          .append(CLAIM.matcher(examples.get(k).code).replaceAll("check.accept($1, \"$2\");"))
          .append("}\n");
    }
    return program.append("}\n").toString();
  }

  private static void compile(Path source) throws Exception {
    URL product = Budget.class.getProtectionDomain().getCodeSource().getLocation();
    List<String> options = List.of("-proc:none", "-cp", Path.of(product.toURI()).toString());
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      boolean compiled =
          compiler
              .getTask(errors, files, null, options, null, files.getJavaFileObjects(source))
              .call();
      assertThat(compiled).as("%s", errors).isTrue();
    }
  }

  private static List<Example> examples(Path file, Pattern block) throws IOException {
    Matcher blocks = block.matcher(Files.readString(file));
    return blocks
        .results()
        .map(found -> new Example(file, found.group(1).replaceAll("(?m)^ +\\* ?|^import .*", "")))
        .toList();
  }

  private static List<String> exportedPackages() throws IOException {
    try (InputStream manifest = Files.newInputStream(Path.of("META-INF/MANIFEST.MF"))) {
      return List.of(
          new Manifest(manifest).getMainAttributes().getValue("Export-Package").split(",\\s*"));
    }
  }

  private static Path folder(String packageName) {
    return Path.of("src/main/java", packageName.split("\\."));
  }
}
