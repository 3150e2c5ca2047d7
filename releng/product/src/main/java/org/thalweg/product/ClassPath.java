package org.thalweg.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;

/**
 * The bundles that a command may load. The launcher has them on its class path, to start sooner.
 */
final class ClassPath {
  private static final String COMPONENTS = "org.apache.felix.scr";
  private static final String WITHOUT_WIDGETS = "org\\.thalweg\\.(?!wrapped|workbench|.*\\.ui$).*";

  private final List<BundleJar> bundles;

  /**
   * Chooses our bundles that have no widgets, the component runtime, and all that these import,
   * since a class on the class path sees nothing beyond it.
   */
  ClassPath(List<BundleJar> shipped) {
    bundles = new ArrayList<>(shipped);
    bundles.removeIf(jar -> !jar.id().matches(WITHOUT_WIDGETS) && !jar.id().equals(COMPONENTS));
    for (int next = 0; next < bundles.size(); next++) {
      List<String> imports = bundles.get(next).header("Import-Package");
      for (BundleJar jar : shipped) {
        if (!bundles.contains(jar)
            && !Collections.disjoint(imports, jar.header("Export-Package"))) {
          bundles.add(jar);
        }
      }
    }
  }

  /** Returns whether a bundle must be laid out as a folder: Java reads no jar within a jar. */
  boolean unpacks(BundleJar bundle) {
    return bundles.contains(bundle) && !bundle.nestedJars().isEmpty();
  }

  /** Adds the bundles to the class path in the launcher's manifest. */
  void writeInto(Path launcher) throws IOException {
    Manifests.edit(
        launcher,
        manifest ->
            manifest
                .getMainAttributes()
                .merge(Attributes.Name.CLASS_PATH, entries(), (own, added) -> own + " " + added));
  }

  private String entries() {
    List<String> entries = new ArrayList<>();
    for (BundleJar bundle : bundles) {
      if (unpacks(bundle)) {
        bundle
            .nestedJars()
            .forEach(jar -> entries.add("plugins/" + bundle.folderName() + "/" + jar));
      } else {
        entries.add("plugins/" + bundle.fileName());
      }
    }
    return String.join(" ", entries);
  }
}
