package org.thalweg.launcher;

import java.util.List;

/**
 * PowerShell quotes no argument that lacks a space, and starts a .cmd file through cmd.exe, which
 * drops every bare ^. So x^2+y^2 would arrive as x2+y2: another problem, but a valid one.
 */
final class DroppedCarets {
  /** In this variable thalweg.cmd passes on the line that cmd.exe was started with. */
  private static final String TYPED = "THALWEG_TYPED";

  private DroppedCarets() {}

  /** Refuses arguments of which one had a ^ when it was typed. */
  static void check(List<String> arguments) {
    String line = System.getenv(TYPED);
    if (line == null) {
      return;
    }
    for (String typed : line.replace("\"", "").split("\\s+", -1)) {
      String arrived = typed.replace("^", "");
      if (!arrived.equals(typed) && arguments.contains(arrived)) {
        throw new Refusal(
            ("Windows dropped the ^ from %s on its way through thalweg.cmd, which left %s. Type"
                    + " thalweg without the .cmd, or put a space inside the quotes.")
                .formatted(typed, arrived));
      }
    }
  }
}
