package org.thalweg.launcher;

import java.io.File;
import java.io.FileFilter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The folders and bundles that a run uses.
 *
 * @param home the installed product, which is never written to
 * @param user the user's own drop-ins, preferences and unsaved work
 * @param cache what makes the next start quicker; safe to delete
 * @param plugins the built-in bundles, each a jar or a folder
 * @param dropins the jars of third parties, from the product's folder and the user's
 * @param fingerprint a text that changes whenever Java, the launcher or a built-in bundle does
 */
record Installation(
    Path home, Path user, Path cache, List<File> plugins, List<File> dropins, String fingerprint) {

  static Installation find() throws URISyntaxException {
    Path launcher =
        Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path home = launcher.resolveSibling("");
    String userHome = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    Path user = folder(System.getenv("THALWEG_USER_DIR"), Path.of(userHome, ".thalweg"));
    Path cache = folder(System.getenv("THALWEG_CACHE"), user.resolve("cache"));
    List<File> plugins = list(home.resolve("plugins"), Installation::isBundle);
    List<File> dropins = new ArrayList<>(list(home.resolve("dropins"), Installation::isJar));
    if (!user.equals(home)) {
      dropins.addAll(list(user.resolve("dropins"), Installation::isJar));
    }
    String java = System.getProperty("java.home") + System.getProperty("java.runtime.version");
    String fingerprint = java + describe(List.of(launcher.toFile())) + describe(plugins);
    return new Installation(home, user, cache, plugins, dropins, fingerprint);
  }

  /** Returns the product alone, writing to a folder that is not the user's. */
  Installation withoutDropins(Path scratch) {
    return new Installation(home, scratch, scratch, plugins, List.of(), fingerprint);
  }

  Path launcher() {
    return home.resolve("launcher.jar");
  }

  /** Returns a text that changes whenever one of some files does. */
  static String describe(List<File> files) {
    var text = new StringBuilder();
    for (File file : files) {
      text.append('\n').append(file).append(' ').append(file.length());
      text.append(' ').append(file.lastModified());
    }
    return text.toString();
  }

  private static Path folder(@Nullable String chosen, Path usual) {
    return (chosen == null || chosen.isEmpty() ? usual : Path.of(chosen)).toAbsolutePath();
  }

  private static List<File> list(Path folder, FileFilter wanted) {
    File[] files = folder.toFile().listFiles(wanted);
    return files == null ? List.of() : Arrays.stream(files).sorted().toList();
  }

  private static boolean isBundle(File file) {
    return isJar(file) || new File(file, "META-INF").isDirectory();
  }

  private static boolean isJar(File file) {
    return !file.getName().startsWith(".")
        && file.getName().toLowerCase(Locale.ROOT).endsWith(".jar");
  }
}
