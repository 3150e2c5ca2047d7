package org.thalweg.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the commands of {@code rehearsal.txt}, so that Java can list the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Rehearses in the folder {@code args[0]}, and names each command that was refused. */
  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[0]);
    Installation installation = Installation.find().withoutDropins(scratch);
    // The first start saves the wiring, and the second reads it, as a user's will.
    Framework.warmCache(installation);
    try (var framework = Framework.start(installation, false)) {
      for (String line : lines()) {
        List<String> words =
            Arrays.stream(line.split(" +"))
                .map(word -> word.replace("$samples", installation.home() + "/samples"))
                .map(word -> word.replace("$out", scratch.toString()))
                .toList();
        if (framework.runCommand(words) > 1) {
          System.err.println("Refused: " + line);
        }
      }
    }
    System.exit(0);
  }

  private static List<String> lines() throws IOException {
    try (InputStream in = Rehearsal.class.getResourceAsStream("rehearsal.txt")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }
}
