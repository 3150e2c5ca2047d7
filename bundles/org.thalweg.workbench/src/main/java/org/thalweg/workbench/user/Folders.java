package org.thalweg.workbench.user;

import java.nio.file.Path;

/** The folders that the launcher names. */
public final class Folders {
  private Folders() {}

  /** Returns the installation. */
  public static Path home() {
    return Path.of(System.getProperty("thalweg.home"));
  }

  /** Returns the installed samples, which are never written to. */
  public static Path samples() {
    return home().resolve("samples");
  }

  /** Returns where unsaved work is kept. */
  public static Path recovery() {
    return Path.of(System.getProperty("thalweg.user"), "recovery");
  }

  /** Returns where the user's own plug-ins go. */
  public static Path dropins() {
    return Path.of(System.getProperty("thalweg.user"), "dropins");
  }
}
