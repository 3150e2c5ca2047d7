package org.thalweg.launcher;

import java.io.File;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the window needs and a command does not. SWT's own complaints would not name the cure. */
final class WindowNeeds {
  private static final Pattern WIDGETS =
      Pattern.compile("org\\.eclipse\\.swt\\.\\w+\\.(\\w+)\\.(\\w+?)_\\d+\\..*");

  private WindowNeeds() {}

  /** Refuses to go on with no display. */
  static void checkDisplay(List<String> files) {
    if (System.getProperty("os.name").equals("Linux")
        && (System.getenv().getOrDefault("DISPLAY", "")
                + System.getenv().getOrDefault("WAYLAND_DISPLAY", ""))
            .isEmpty()) {
      throw new Refusal(
          "There is no display to open the window on. Set DISPLAY, or use a command such as"
              + " 'thalweg calibrate %s'; 'thalweg --help' lists them."
                  .formatted(files.isEmpty() ? "FILE" : files.get(0)));
    }
  }

  /** Refuses a Java for another system or processor than SWT's native code is for. */
  static void checkPlatform(List<File> plugins) {
    String name = System.getProperty("os.name");
    String system = name.startsWith("Windows") ? "win32" : name.startsWith("Mac") ? "macosx" : name;
    String java = describe(system, System.getProperty("os.arch").replace("amd64", "x86_64"));
    List<String> shipped =
        plugins.stream()
            .map(plugin -> WIDGETS.matcher(plugin.getName()))
            .filter(Matcher::matches)
            .map(widgets -> describe(widgets.group(1), widgets.group(2)))
            .toList();
    if (!shipped.isEmpty() && !shipped.contains(java)) {
      throw new Refusal(
          ("This copy of Thalweg opens its window only on a Java for %s, but the one in %s is for"
                  + " %s. Install a Java for %1$s and set JAVA_HOME to it, or unpack the archive"
                  + " that suits this Java. The commands run on either.")
              .formatted(shipped.get(0), System.getProperty("java.home"), java));
    }
  }

  private static String describe(String system, String processor) {
    String name =
        switch (system) {
          case "win32" -> "Windows";
          case "macosx" -> "macOS";
          case "linux" -> "Linux";
          default -> system;
        };
    return name + " on " + processor;
  }
}
