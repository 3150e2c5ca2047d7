package org.thalweg.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.product.Folders;
import org.thalweg.product.Platform;
import org.thalweg.product.Product;

/** Writes everything that a release hands out. */
public final class Release {
  private Release() {}

  /** Releases the checkout {@code args[0]} into the folder {@code args[1]}. */
  public static void main(String[] args) {
    // Equinox leaves threads behind that would keep this process, and so the build, waiting.
    try {
      write(new Product(Path.of(args[0])), Path.of(args[1]));
      System.exit(0);
    } catch (Exception | LinkageError failure) {
      failure.printStackTrace(System.err);
      System.exit(1);
    }
  }

  private static void write(Product product, Path out) throws Exception {
    Path stage = out.resolve("stage");
    for (Platform platform : Platform.values()) {
      String name = "thalweg-" + product.version() + "-" + platform.id();
      Path home = stage.resolve(name);
      product.layOut(platform, home);
      if (platform.isWindows()) {
        addLaunchers(out, home);
        Archives.zip(home, out.resolve(name + ".zip"));
      } else {
        Archives.tarGz(home, out.resolve(name + ".tar.gz"));
      }
    }
    UpdateSite.publish(product, stage.resolve("p2"), out.resolve("site"));
    Folders.delete(stage);
  }

  /** Launch4j has written them, if it runs on this machine. It allows no name but one in .exe. */
  private static void addLaunchers(Path out, Path home) throws IOException {
    if (Files.exists(out.resolve("Thalweg.exe"))) {
      Files.copy(out.resolve("Thalweg.exe"), home.resolve("Thalweg.exe"));
      Files.copy(out.resolve("console.exe"), home.resolve("thalweg.com"));
    } else {
      System.err.println("Launch4j does not run here: the Windows archive has only .cmd files.");
    }
  }
}
