package org.thalweg.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Folders as Equinox wants them. It holds each as an unescaped URL of its real path, so it would
 * cut the path short at a '#' or a '?', and decode a "%41", however the folder was given to it.
 */
final class Locations {
  private static final Pattern MISREAD = Pattern.compile("[#?]|%\\p{XDigit}{2}");

  private Locations() {}

  /** Returns whether Equinox would take a folder for itself, and not for another. */
  static boolean canName(Path folder) {
    try {
      return !MISREAD.matcher(folder + "/" + folder.toFile().getCanonicalPath()).find();
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the URL of a folder, or of a stand-in if Equinox cannot name the folder itself. */
  static String url(Path folder, Path standIn) {
    Path named = canName(folder) ? folder : standIn;
    return "file:" + named.toString().replace(File.separatorChar, '/') + "/";
  }

  /** Makes a folder that Equinox can name. On Windows the usual place has the user's name in it. */
  static Path temporaryFolder() throws IOException {
    for (String place :
        Arrays.asList(System.getProperty("java.io.tmpdir"), System.getenv("ProgramData"))) {
      if (place != null && canName(Path.of(place))) {
        return Files.createTempDirectory(Path.of(place), "thalweg");
      }
    }
    throw new Refusal(
        "There is no folder for the start-up cache. Set THALWEG_CACHE to one that you can write to,"
            + " with no #, ? or % in its path.");
  }
}
