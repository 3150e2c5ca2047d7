package org.thalweg.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The product's main class. It stands in for Eclipse's launcher, which takes some options for its
 * own, lets one run at a time use a cache, and starts bundles that a command has no use for.
 */
public final class Launcher {
  static final String PREPARE = "--prepare";

  private static final int BAD_INPUT = 2;
  private static final int OUR_FAULT = 3;

  private Launcher() {}

  /** Runs a command, or opens the window on some files, and exits. */
  public static void main(String[] arguments) {
    int exitCode;
    try {
      exitCode = run(List.of(arguments));
    } catch (Refusal | InvalidPathException refusal) {
      complain(String.valueOf(refusal.getMessage()));
      exitCode = BAD_INPUT;
    } catch (Exception | Error failure) {
      complain("Could not start: " + failure + ". Try a fresh installation.");
      if (System.getenv("THALWEG_TRACE") != null) {
        failure.printStackTrace(System.err);
      }
      exitCode = OUR_FAULT;
    }
    System.exit(exitCode);
  }

  private static void complain(String message) {
    System.err.println("thalweg: " + message);
    FailureDialog.showIfAsked(message);
  }

  private static int run(List<String> line) throws Exception {
    if (line.equals(List.of("--version"))) {
      System.out.println("Thalweg " + Launcher.class.getPackage().getImplementationVersion());
      return 0;
    }
    DroppedCarets.check(line);
    Installation installation = Installation.find();
    if (line.equals(List.of(PREPARE))) {
      return prepare(installation);
    }
    boolean window = line.isEmpty() || namesFile(line.get(0));
    if (window) {
      System.setProperty("thalweg.open", filesToOpen(line));
      WindowNeeds.checkPlatform(installation.plugins());
      WindowNeeds.checkDisplay(line);
    }
    try (var framework = Framework.start(installation, window)) {
      int exitCode = window ? framework.runWindow() : framework.runCommand(line);
      // A user's folder that is used only once, as a script's may be, is not worth an archive.
      if (framework.startedWarm() || window) {
        ClassArchive.of(installation).ifPresent(ClassArchive::renewInBackground);
      }
      return exitCode;
    }
  }

  /** Fills the caches that the first two runs would otherwise fill. */
  private static int prepare(Installation installation) throws Exception {
    Framework.warmCache(installation);
    Optional<ClassArchive> archive = ClassArchive.of(installation);
    if (archive.isEmpty() || !archive.get().renew()) {
      System.err.println("thalweg: Java made no archive of classes. Runs will only start slower.");
      return 1;
    }
    return 0;
  }

  /** No command's id has a dot or a slash. */
  private static boolean namesFile(String word) {
    return !word.startsWith("-")
        && (word.contains(".") || word.contains("/") || word.contains("\\"));
  }

  private static String filesToOpen(List<String> line) throws IOException {
    for (String word : line) {
      if (word.startsWith("--")) {
        throw new Refusal(
            "The option %s belongs to a command, as in: thalweg calibrate %s"
                .formatted(word, String.join(" ", line)));
      }
      if (!Files.isRegularFile(Path.of(word))) {
        throw new Refusal("There is no file " + word + ". Check its name and folder.");
      }
    }
    return line.stream()
        .map(file -> Path.of(file).toAbsolutePath().normalize().toString())
        .collect(Collectors.joining("\n"));
  }
}
