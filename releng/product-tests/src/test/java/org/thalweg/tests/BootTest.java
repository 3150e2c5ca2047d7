package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Installation.BUILT;
import static org.thalweg.tests.Installation.CHECKOUT;
import static org.thalweg.tests.Installation.list;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

class BootTest {
  @TempDir Path folder;

  @Test
  void everyShippedBundleResolves() throws Exception {
    var equinox = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, folder.toString()));
    equinox.init();
    for (Path jar : list(BUILT.resolve("plugins"), "*")) {
      equinox.getBundleContext().installBundle("reference:file:" + jar);
    }
    equinox.adapt(FrameworkWiring.class).resolveBundles(null);

    List<Bundle> unresolved =
        Arrays.stream(equinox.getBundleContext().getBundles())
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .toList();
    equinox.stop();
    equinox.waitForStop(0);
    assertEquals(List.of(), unresolved);
  }

  @Test
  void everyBundleOfOursIsInAFeatureAndStarts() throws IOException {
    Installation.Outcome plugins = new Installation(BUILT, folder).run("list", "plugins", "--json");

    List<String> ours = list(CHECKOUT.resolve("bundles"), "*").stream().map(BootTest::id).toList();
    assertEquals(ours, plugins.ids().stream().sorted().toList());
    plugins
        .json()
        .getAsJsonArray("items")
        .forEach(item -> assertTrue(item.toString().contains("\"loaded, built in\""), "" + item));
  }

  private static String id(Path bundle) {
    return bundle.getFileName().toString().replaceAll("_\\d+\\..*", "");
  }
}
