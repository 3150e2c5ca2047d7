package org.thalweg.launcher;

/** A reason for not starting that the user can mend. Its message is shown as it is. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }

  /** Returns the refusal of an installation that lacks a bundle. */
  static Refusal incomplete(String missing) {
    return new Refusal(
        "The plugins folder lacks the bundle " + missing + ". Install Thalweg again.");
  }
}
