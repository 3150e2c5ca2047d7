package org.thalweg.engine.core;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Something that the reader of a result must know.
 *
 * @param code what kind of thing it is: lower case with hyphens, never renamed
 * @param message whole sentences that give the numbers and what to do about them
 * @param severity whether it puts the result in doubt
 * @param remedy arguments to add to the command, which were tried and found to help; often none
 */
public record Warning(String code, String message, Severity severity, List<String> remedy) {
  /** How much a warning weighs. */
  public enum Severity {
    /** The result should not be used until this is understood. */
    PROBLEM,
    /** Worth knowing, but the result stands. */
    NOTE;

    /** Returns the name that programs read. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the remedy. */
  public Warning {
    remedy = List.copyOf(remedy);
  }

  /** Creates a problem with no remedy, which is how a study of format 1 holds every warning. */
  public Warning(String code, String message) {
    this(code, message, Severity.PROBLEM, List.of());
  }

  /** Returns a problem whose message is formatted in the same way in every locale. */
  public static Warning problem(String code, String format, Object... arguments) {
    return new Warning(code, String.format(Locale.ROOT, format, arguments));
  }

  /** Returns a note whose message is formatted in the same way in every locale. */
  public static Warning note(String code, String format, Object... arguments) {
    return problem(code, format, arguments).asNote();
  }

  /** Returns the problems and then the notes, each in their given order. */
  public static List<Warning> problemsFirst(List<Warning> warnings) {
    return warnings.stream().sorted(Comparator.comparing(Warning::severity)).toList();
  }

  /** Returns whether this puts the result in doubt. */
  public boolean isProblem() {
    return severity == Severity.PROBLEM;
  }

  /** Returns this warning as a note. */
  public Warning asNote() {
    return new Warning(code, message, Severity.NOTE, remedy);
  }

  /** Returns this warning with another message. */
  public Warning withMessage(String other) {
    return new Warning(code, other, severity, remedy);
  }

  /** Returns this warning with a remedy, and a sentence that says what the remedy gave. */
  public Warning withRemedy(List<String> arguments, String outcome) {
    return new Warning(code, message + " " + outcome, severity, arguments);
  }
}
