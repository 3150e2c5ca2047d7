package org.thalweg.network.app.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;

/** Warnings that each name all the places where one thing was found, and are left out if none. */
public final class Findings {
  private static final int MOST_NAMED = 6;

  private final List<Warning> warnings = new ArrayList<>();

  /** Adds a problem, whose message has one %s for the places. */
  public void problem(String code, Stream<String> places, String message) {
    List<String> all = places.toList();
    if (!all.isEmpty()) {
      warnings.add(Warning.problem(code, message, list(all)));
    }
  }

  /** Adds a note, whose message has one %s for the places. */
  public void note(String code, Stream<String> places, String message) {
    List<String> all = places.toList();
    if (!all.isEmpty()) {
      warnings.add(Warning.note(code, message, list(all)));
    }
  }

  /** Adds a warning about the whole network. */
  public void add(Warning warning) {
    warnings.add(warning);
  }

  /** Returns what was found. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  private static String list(List<String> places) {
    int last = places.size() - 1;
    if (places.size() > MOST_NAMED + 1) {
      String named = String.join(", ", places.subList(0, MOST_NAMED));
      return String.format(Locale.ROOT, "%s and %,d more", named, places.size() - MOST_NAMED);
    }
    return (last == 0 ? "" : String.join(", ", places.subList(0, last)) + " and ")
        + places.get(last);
  }
}
