package org.thalweg.network.app.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;

/** Keeps a thousand series from giving a thousand warnings. */
public final class Gathered {
  private Gathered() {}

  /** Returns the first warning of each code, which says how many more there are of its kind. */
  public static List<Warning> byCode(List<Warning> warnings) {
    return Warning.problemsFirst(warnings).stream()
        .distinct()
        .collect(Collectors.groupingBy(Warning::code, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Gathered::one)
        .toList();
  }

  private static Warning one(List<Warning> alike) {
    Warning first = alike.get(0);
    return switch (alike.size()) {
      case 1 -> first;
      case 2 -> first.withMessage(first.message() + " " + alike.get(1).message());
      default ->
          first.withMessage(
              "%s There are %s like this."
                  .formatted(first.message(), Text.count(alike.size() - 1, "more case")));
    };
  }
}
