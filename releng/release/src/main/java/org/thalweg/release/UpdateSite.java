package org.thalweg.release;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.thalweg.product.BundleJar;
import org.thalweg.product.Feature;
import org.thalweg.product.Folders;
import org.thalweg.product.Platform;
import org.thalweg.product.Product;

/** Runs Eclipse's p2 publishers on the features, their bundles and the product. */
final class UpdateSite {
  private static final String PUBLISHER_BUNDLES =
      "org\\.eclipse\\.(equinox\\..*|core\\.(runtime|jobs|contenttype))|org\\.osgi\\..*"
          + "|org\\.apache\\.felix\\.scr|org\\.tukaani\\.xz|bc.*";

  private UpdateSite() {}

  static void publish(Product product, Path scratch, Path site) throws Exception {
    Folders.delete(site);
    String source = gather(product, scratch.resolve("source")).toString();
    run("FeaturesAndBundlesPublisher", scratch, site, "-source", source, "-publishArtifacts");
    // This also publishes the Java runtime's unit, without which no bundle resolves in p2.
    String definition = define(product, scratch.resolve("thalweg.product")).toString();
    run(
        "ProductPublisher",
        scratch,
        site,
        "-productFile",
        definition,
        "-append",
        "-flavor",
        "tooling",
        "-configs",
        "ANY.ANY.ANY");
  }

  private static void run(String publisher, Path scratch, Path site, String... options)
      throws Exception {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-application", "org.eclipse.equinox.p2.publisher." + publisher));
    // The publisher escapes the location itself, so a space must reach it as it is.
    String location = "file:" + site.toUri().getPath();
    arguments.addAll(List.of("-artifactRepository", location));
    arguments.addAll(List.of("-metadataRepository", location));
    arguments.addAll(List.of("-metadataRepositoryName", "Thalweg"));
    arguments.addAll(List.of(options));
    EclipseStarter.setInitialProperties(settings(scratch.resolve(publisher)));
    Object exitCode = EclipseStarter.run(arguments.toArray(String[]::new), null);
    if (!Integer.valueOf(0).equals(exitCode)) {
      throw new IOException("The p2 " + publisher + " failed. Its log is under " + scratch);
    }
  }

  private static Path define(Product product, Path file) throws IOException {
    String features =
        product.features().stream()
            .map(feature -> "<feature id='" + feature.id() + "'/>")
            .collect(Collectors.joining());
    return Files.writeString(
        file,
        """
        <product name="Thalweg" uid="org.thalweg.product" version="%s" type="features"
            includeLaunchers="false">
          <features>%s</features>
        </product>
        """
            .formatted(product.version(), features));
  }

  private static Path gather(Product product, Path source) throws IOException {
    Path plugins = Files.createDirectories(source.resolve("plugins"));
    for (Feature feature : product.features()) {
      feature.writeInto(source.resolve("features"));
      for (Platform platform : Platform.values()) {
        for (BundleJar bundle : feature.bundles(platform)) {
          Files.copy(bundle.file(), plugins.resolve(bundle.fileName()), REPLACE_EXISTING);
        }
      }
    }
    return source;
  }

  private static Map<String, String> settings(Path scratch) throws IOException {
    String bundles =
        BundleJar.onClassPath().values().stream()
            .filter(bundle -> bundle.id().matches(PUBLISHER_BUNDLES))
            .map(bundle -> "reference:file:" + bundle.file() + "@start")
            .collect(Collectors.joining(","));
    return Map.of(
        "osgi.bundles",
        bundles,
        "osgi.configuration.area",
        scratch.resolve("configuration").toString(),
        "osgi.instance.area",
        scratch.resolve("data").toString(),
        "eclipse.p2.data.area",
        scratch.resolve("p2").toString(),
        // The publisher uses the JDK's XML packages without importing them.
        "osgi.compatibility.bootdelegation",
        "true",
        "osgi.parentClassloader",
        "ext");
  }
}
