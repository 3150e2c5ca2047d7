package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Installation.BUILT;
import static org.thalweg.tests.Installation.list;
import static org.thalweg.tests.Installation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeaturesTest {
  private static final Path SITE = Installation.CHECKOUT.resolve("releng/release/target/site");

  @TempDir Path folder;

  @Test
  void theRestRunsWithoutMuskingum() throws IOException {
    Installation thalweg = install("unconstrained", "pareto");

    assertAllLoaded(thalweg);
    assertEquals(0, thalweg.run("minimize", "--formula", "(x-1)^2").exitCode());
    thalweg.run("calibrate", sample("wilson.csv")).assertRefused("no command 'calibrate'");
  }

  @Test
  void muskingumRunsWithOnlyWhatItRequires() throws IOException {
    Installation thalweg = install("muskingum");

    assertAllLoaded(thalweg);
    var fit = thalweg.run("calibrate", sample("wilson.xlsx"), "--json");
    assertEquals(67.2449, fit.number("fit", "ssq"), 1e-4);
    thalweg.run("minimize", "--formula", "x^2").assertRefused("no command 'minimize'");
  }

  @Test
  void theUpdateSiteHoldsEveryFeatureAndBundle() throws IOException {
    String units = Files.readString(SITE.resolve("content.xml"));

    for (Path feature : list(BUILT.resolve("features"), "*")) {
      String id = feature.getFileName().toString().replaceAll("_.*", "");
      assertTrue(units.contains("<unit id='" + id + ".feature.group'"), id);
      assertTrue(Files.exists(SITE.resolve("features/" + feature.getFileName() + ".jar")), id);
    }
    for (Path bundle : list(BUILT.resolve("plugins"), "*")) {
      Path served = SITE.resolve("plugins").resolve(bundle.getFileName());
      assertTrue(
          Files.isDirectory(bundle)
              ? Files.exists(Path.of(served + ".jar"))
              : Files.mismatch(bundle, served) == -1,
          bundle::toString);
    }
  }

  @Test
  void theUpdateSiteHoldsTheProductAndTheRuntimeThatItsBundlesRequire() throws IOException {
    String units = Files.readString(SITE.resolve("content.xml"));

    assertTrue(units.contains("<unit id='org.thalweg.product'"));
    assertTrue(units.contains("<provided namespace='osgi.ee' name='JavaSE' version='17.0.0'/>"));
  }

  private static void assertAllLoaded(Installation thalweg) {
    String plugins = thalweg.run("list", "plugins", "--json").json().toString();
    assertFalse(plugins.contains("not loaded") || plugins.contains("in part"), plugins);
  }

  private Installation install(String... domains) throws IOException {
    Path home = Files.createDirectories(folder.resolve("home/plugins")).getParent();
    for (String file : List.of("thalweg", "launcher.jar", "equinox.jar")) {
      Files.copy(BUILT.resolve(file), home.resolve(file));
    }
    for (String domain : domains) {
      add("org.thalweg." + domain + ".feature", home.resolve("plugins"));
    }
    return new Installation(home, folder);
  }

  /** Adds a feature's bundles, and those of the features that it requires. */
  private static void add(String feature, Path plugins) throws IOException {
    Path folder = list(BUILT.resolve("features"), feature + "_*").get(0);
    String xml = Files.readString(folder.resolve("feature.xml"));
    for (String required : matches("<import feature=\"(.*?)\"", xml)) {
      add(required, plugins);
    }
    for (String bundle : matches("<plugin [^>]*id=\"(.*?)\"", xml)) {
      for (Path jar : list(BUILT.resolve("plugins"), bundle + "_*")) {
        if (!Files.exists(plugins.resolve(jar.getFileName()))) {
          Installation.copy(jar, plugins.resolve(jar.getFileName()));
        }
      }
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
