package org.thalweg.product;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The manifests of jars that are already built. */
final class Manifests {
  private Manifests() {}

  /** Changes a jar's manifest in place. */
  static void edit(Path jar, Consumer<Manifest> change) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      Path file = contents.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest;
      try (var in = Files.newInputStream(file)) {
        manifest = new Manifest(in);
      }
      change.accept(manifest);
      try (var out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
  }
}
