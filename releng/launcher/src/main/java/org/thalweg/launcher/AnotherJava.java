package org.thalweg.launcher;

import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A further process of this Java, on the launcher's class path. */
final class AnotherJava {
  private AnotherJava() {}

  /** Returns it ready to start, with its output thrown away. */
  static ProcessBuilder with(List<String> arguments) {
    // On Windows, javaw has no console that would open, or end it by closing.
    Path bin = Path.of(System.getProperty("java.home"), "bin");
    Path java = bin.resolve(Files.exists(bin.resolve("javaw.exe")) ? "javaw.exe" : "java");
    List<String> line = new ArrayList<>(List.of(java.toString(), "-XX:TieredStopAtLevel=1"));
    // The largest heap decides how wide pointers are, so an archive needs the scripts' own.
    line.addAll(List.of("-XX:MaxRAMPercentage=50", "-cp", System.getProperty("java.class.path")));
    line.addAll(arguments);
    return new ProcessBuilder(line)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }
}
