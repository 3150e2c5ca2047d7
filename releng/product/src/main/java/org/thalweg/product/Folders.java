package org.thalweg.product;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Whole trees of files. */
public final class Folders {
  private Folders() {}

  /** Returns a folder and everything in it, each folder before its contents. */
  public static List<Path> walk(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.sorted().toList();
    }
  }

  /** Copies those files whose paths within the tree are wanted, with their permissions. */
  public static void copy(Path tree, Path to, Predicate<Path> wanted) throws IOException {
    for (Path file : walk(tree)) {
      Path relative = tree.relativize(file);
      if (Files.isRegularFile(file) && wanted.test(relative)) {
        Path copy = to.resolve(relative.toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, COPY_ATTRIBUTES);
      }
    }
  }

  /** Deletes a tree, if it is there. */
  public static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      for (Path path : walk(tree).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
