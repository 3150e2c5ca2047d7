package org.thalweg.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Whole trees of files. */
final class Folders {
  private Folders() {}

  /** Deletes a tree, if it is there. */
  static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          path.toFile().setWritable(true); // Windows deletes nothing that is read-only.
          Files.delete(path);
        }
      }
    }
  }
}
