package org.thalweg.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Has Java's own class loader load the bundles that the launcher's manifest puts on the class path,
 * by OSGi Connect. They are wired like any others, but Java can archive their lambdas, which it
 * cannot for a bundle's own loader, and a small command makes some 500 of those.
 */
final class ClassPathBundles implements ModuleConnector {
  private static final String REFERENCE = "reference:";

  private final Set<File> bundles;

  private ClassPathBundles(Set<File> bundles) {
    this.bundles = bundles;
  }

  /**
   * Connects none if one is missing. It may have been replaced under another name, and the class
   * path would not see its successor.
   */
  static ClassPathBundles of(Installation installation) throws IOException {
    Set<File> bundles = new HashSet<>();
    for (String entry : classPath(installation.launcher()).split(" ", -1)) {
      Path file = Path.of(entry);
      if (file.getNameCount() > 1) {
        bundles.add(installation.home().resolve(file.subpath(0, 2)).toFile());
      }
    }
    return new ClassPathBundles(installation.plugins().containsAll(bundles) ? bundles : Set.of());
  }

  /** Returns a bundle's location. It is escaped, since Equinox would cut it short at a '#'. */
  static String locationOf(File bundle) {
    return REFERENCE + bundle.toURI();
  }

  @Override
  public Optional<ConnectModule> connect(String location) {
    if (location.startsWith(REFERENCE)) {
      File bundle = new File(URI.create(location.substring(REFERENCE.length())));
      if (bundles.contains(bundle)) {
        var content = BundleContent.of(bundle);
        return Optional.of(() -> content);
      }
    }
    return Optional.empty();
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }

  private static String classPath(Path launcher) throws IOException {
    try (var jar = new JarFile(launcher.toFile(), false)) {
      return jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    }
  }
}
