package org.thalweg.product;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The product: the bundles that the features name, the launchers, the samples and the manual. */
public final class Product {
  private static final String EQUINOX = "org.eclipse.osgi";

  private final Path checkout;
  private final Map<String, BundleJar> built = BundleJar.onClassPath();
  private final BundleJar launcher = Objects.requireNonNull(built.get("launcher"));
  private final List<Feature> features = new ArrayList<>();

  /** Reads the features of a checkout whose bundles are on the class path. */
  public Product(Path checkout) throws IOException {
    this.checkout = checkout;
    for (Path file : Folders.walk(checkout.resolve("features"))) {
      if (file.endsWith("feature.xml")) {
        features.add(new Feature(file, version(), built));
      }
    }
  }

  /** Lays out the product of the checkout {@code args[0]} in {@code args[1]}, for this machine. */
  public static void main(String[] args) throws IOException {
    new Product(Path.of(args[0])).layOut(Platform.host(), Path.of(args[1]));
  }

  /** Returns the version of the release. */
  public String version() {
    return launcher.version();
  }

  /** Returns every feature. */
  public List<Feature> features() {
    return List.copyOf(features);
  }

  /** Writes an installation for one platform, in place of whatever the folder held. */
  public void layOut(Platform platform, Path home) throws IOException {
    Folders.delete(home);
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    List<BundleJar> bundles = new ArrayList<>();
    for (Feature feature : features) {
      feature.writeInto(home.resolve("features"));
      bundles.addAll(feature.bundles(platform));
    }
    BundleJar equinox = Objects.requireNonNull(built.get(EQUINOX));
    unsign(Files.copy(equinox.file(), home.resolve("equinox.jar")));
    bundles.remove(equinox);
    var classPath = new ClassPath(bundles);
    for (BundleJar bundle : bundles) {
      if (classPath.unpacks(bundle)) {
        unpack(bundle.file(), plugins.resolve(bundle.folderName()));
      } else {
        Files.copy(bundle.file(), plugins.resolve(bundle.fileName()));
      }
    }
    classPath.writeInto(Files.copy(launcher.file(), home.resolve("launcher.jar")));
    Path files = checkout.resolve("releng/product/files");
    Folders.copy(files.resolve("all"), home, file -> true);
    Folders.copy(files.resolve(platform.isWindows() ? "windows" : "unix"), home, file -> true);
    Folders.copy(
        checkout.resolve("samples"),
        home.resolve("samples"),
        file -> !file.startsWith("plugin/target"));
    Folders.copy(checkout.resolve("docs"), home.resolve("docs"), file -> true);
    Files.copy(checkout.resolve("README.md"), home.resolve("README.md"));
  }

  private static void unpack(Path jar, Path folder) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      Folders.copy(contents.getPath("/"), folder, file -> true);
    }
  }

  /** Java checks a signed jar at every start, and leaves its classes out of a shared archive. */
  private static void unsign(Path jar) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      for (Path entry : Folders.walk(contents.getPath("META-INF"))) {
        if (entry.toString().matches(".*\\.(SF|RSA)")) {
          Files.delete(entry);
        }
      }
    }
    Manifests.edit(jar, manifest -> manifest.getEntries().clear());
  }
}
