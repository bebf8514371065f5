package org.subseq.knimetest;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Starts KNIME's own OSGi framework with its bundles, the packaged jar and the test bundle, and
 * runs the tests inside it. Nothing is written to the installation.
 */
public final class Equinox {
  private static final Set<String> STARTED_EARLY =
      Set.of("org.apache.felix.scr", "org.eclipse.core.runtime");

  private Equinox() {}

  /** Takes KNIME's plugins folder, the folder to work in, and a pattern for test class names. */
  public static void main(String[] args) {
    boolean passed = false;
    try {
      passed = run(Path.of(args[0]), Path.of(args[1]), args[2]);
    } catch (Exception | LinkageError e) {
      e.printStackTrace();
    }
    System.exit(passed ? 0 : 1); // KNIME leaves threads running.
  }

  private static boolean run(Path plugins, Path work, String pattern) throws Exception {
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    work.resolve("configuration").toString(),
                    "osgi.instance.area",
                    work.resolve("workspace").toUri().toString(),
                    "osgi.compatibility.bootdelegation",
                    "true",
                    // JUnit stays outside the framework, and the tests share its classes.
                    Constants.FRAMEWORK_BUNDLE_PARENT,
                    Constants.FRAMEWORK_BUNDLE_PARENT_APP,
                    Constants.FRAMEWORK_BOOTDELEGATION,
                    "org.junit.*,org.assertj.*,org.opentest4j"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    Bundle subseq = install(context, Path.of(System.getProperty("subseq.jar")));
    install(context, work.resolve("trial"));
    Bundle tests = install(context, work.resolve("bundle"));
    List<Bundle> knime = installKnime(context, plugins);
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    startKnime(knime);
    subseq.start();
    tests.start();

    TestExecutionSummary summary = runTests(tests, work.resolve("bundle"), pattern);
    Bundle core =
        knime.stream().filter(b -> b.getSymbolicName().equals("org.knime.core")).findAny().get();
    try (var out = new PrintWriter(work.resolve("summary.txt").toFile(), StandardCharsets.UTF_8)) {
      summary.printFailuresTo(out, 6);
      out.printf(
          "KNIME tests in KNIME %s: %d passed, %d failed, %d skipped",
          core.getVersion(),
          summary.getTestsSucceededCount(),
          summary.getTotalFailureCount(),
          summary.getTestsAbortedCount() + summary.getTestsSkippedCount());
    }
    return summary.getTotalFailureCount() == 0 && summary.getTestsSucceededCount() > 0;
  }

  private static Bundle install(BundleContext context, Path bundle) throws BundleException {
    return context.installBundle("reference:file:" + bundle.toAbsolutePath());
  }

  private static List<Bundle> installKnime(BundleContext context, Path plugins) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    try (var files = Files.list(plugins)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith("org.eclipse.osgi_") || name.startsWith("org.subseq_")) {
          continue;
        }
        try {
          bundles.add(install(context, file));
        } catch (BundleException e) {
          System.err.println("Left out " + name + ": " + e.getMessage());
        }
      }
    }
    bundles.removeIf(bundle -> bundle.getSymbolicName() == null);
    return bundles;
  }

  private static void startKnime(List<Bundle> bundles) throws BundleException {
    for (Bundle bundle : bundles) {
      var headers = bundle.getHeaders("");
      if (bundle.getState() == Bundle.RESOLVED
          && headers.get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
          && headers.get(Constants.FRAGMENT_HOST) == null) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    for (Bundle bundle : bundles) {
      if (STARTED_EARLY.contains(bundle.getSymbolicName())) {
        bundle.start();
      }
    }
  }

  private static TestExecutionSummary runTests(Bundle tests, Path folder, String pattern)
      throws IOException, ClassNotFoundException {
    var request = LauncherDiscoveryRequestBuilder.request();
    for (String name : Classes.in(folder)) {
      if (name.endsWith("Test") && name.matches(".*\\.(" + pattern + ")")) {
        request.selectors(DiscoverySelectors.selectClass(tests.loadClass(name)));
      }
    }
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create().execute(request.build(), listener);
    return listener.getSummary();
  }
}
