package org.thalweg.launcher;

import java.io.IOException;
import java.util.List;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/**
 * Shows why the window did not open, after a double-click that left no console to print to. It runs
 * in a Java of its own: SWT may be what failed, and by then AWT has been made headless.
 */
public final class FailureDialog {
  /** The message goes by the environment, which no shell or code page alters. */
  private static final String MESSAGE = "THALWEG_FAILURE";

  private static final int COLUMNS = 56;

  private FailureDialog() {}

  /** Shows the message, and exits once it has been dismissed. */
  public static void main(String[] args) throws Exception {
    UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
    var text = new JTextArea(System.getenv(MESSAGE), 0, COLUMNS);
    text.setFont(UIManager.getFont("Label.font"));
    text.setLineWrap(true);
    text.setWrapStyleWord(true);
    text.setEditable(false);
    text.setOpaque(false);
    text.setSize(text.getPreferredSize()); // Until it has a width, it asks for one line.
    JOptionPane.showMessageDialog(null, text, "Thalweg cannot start", JOptionPane.ERROR_MESSAGE);
    System.exit(0);
  }

  /** Shows a message if Thalweg.exe has asked for dialogs, and waits until it is dismissed. */
  static void showIfAsked(String message) {
    if (Boolean.getBoolean("thalweg.dialogs")) {
      try {
        ProcessBuilder dialog = AnotherJava.with(List.of(FailureDialog.class.getName()));
        dialog.environment().put(MESSAGE, message);
        dialog.start().waitFor();
      } catch (IOException | InterruptedException expected) {
        // The message has been printed, and there is no further way to show it.
      }
    }
  }
}
