package org.thalweg.dropins.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Installs and starts the jars of the dropins folders. Nothing stale is ever left to uninstall,
 * because the launcher empties the framework's cache whenever a jar changes.
 */
final class Installer {
  /** The framework property in which the launcher lists the jars, one a line. */
  private static final String DROPINS = "thalweg.dropins";

  private static final Pattern UNMET = Pattern.compile("Unresolved requirement: (.*)");

  private Installer() {}

  /** Returns our own bundles, then the drop-ins. */
  static List<Jar> installAll(BundleContext framework) {
    String listed = framework.getProperty(DROPINS);
    List<Jar> dropins = new ArrayList<>();
    if (listed != null) {
      listed.lines().forEach(file -> dropins.add(install(framework, Path.of(file))));
    }
    // All are installed before any starts, since one may need another.
    dropins.forEach(Installer::start);

    List<Jar> all = new ArrayList<>();
    Arrays.stream(framework.getBundles())
        .filter(bundle -> dropins.stream().noneMatch(jar -> bundle.equals(jar.bundle())))
        .filter(bundle -> bundle.getSymbolicName().matches("org\\.thalweg\\.(?!wrapped).*"))
        .forEach(bundle -> all.add(new Jar(null, bundle)));
    all.addAll(dropins);
    return all;
  }

  private static Jar install(BundleContext framework, Path file) {
    try {
      if (!isBundle(file.toFile())) {
        return new Jar(file, null)
            .withFault(
                "It is not an OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with"
                    + " bnd, as samples/plugin does.");
      }
      // Escaped, since Equinox would cut the path short at a '#'.
      return new Jar(file, framework.installBundle("reference:" + file.toFile().toURI()));
    } catch (IOException e) {
      return new Jar(file, null)
          .withFault("It is damaged, or not a jar (" + e.getMessage() + "). Copy it in again.");
    } catch (BundleException | IllegalArgumentException e) {
      boolean twice =
          e instanceof BundleException b && b.getType() == BundleException.DUPLICATE_BUNDLE_ERROR;
      return new Jar(file, null)
          .withFault(
              twice
                  ? "A bundle of the same name and version is loaded already. Remove this copy."
                  : "Its manifest is faulty (" + rootCause(e) + "). Rebuild it.");
    }
  }

  private static boolean isBundle(File file) throws IOException {
    try (var jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
    }
  }

  /** Starts a bundle that is not yet running, noting the reason if it will not start. */
  static void start(Jar jar) {
    Bundle bundle = jar.bundle();
    if (bundle == null || bundle.getState() == Bundle.ACTIVE || Jar.isFragment(bundle)) {
      return;
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      jar.withFault(reason(e));
    }
  }

  private static String reason(BundleException failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher unmet = UNMET.matcher(message);
    if (unmet.find()) {
      return "It needs something that is not installed (%s). Add the plug-in that supplies it."
          .formatted(unmet.group(1).strip());
    }
    return message.contains("singleton")
        ? "Another version of it is loaded already. Remove one of the two."
        : "It failed as it started (" + rootCause(failure) + ").";
  }

  static Throwable rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : rootCause(cause);
  }
}
