package org.thalweg.unconstrained.app;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.reports.Text;

/**
 * A method or a variant of one. As text it is the method's id followed by the parts that are
 * swapped, as in {@code prp:wolfe:sigma=0.9}.
 *
 * @param lineSearch null for the method's own
 */
public record MethodChoice(
    String method, @Nullable String lineSearch, Map<String, Double> settings) {
  /** Keeps the settings in the order of their names. */
  public MethodChoice {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Reads a choice from its text. */
  public static MethodChoice parse(String text) {
    String[] parts = text.strip().split(":", -1);
    String lineSearch = null;
    Map<String, Double> settings = new TreeMap<>();
    for (int k = 1; k < parts.length; k++) {
      String[] sides = parts[k].split("=", 2);
      if (sides.length == 1) {
        lineSearch = sides[0];
      } else {
        settings.put(sides[0], number(sides[1], text));
      }
    }
    return new MethodChoice(parts[0], lineSearch, settings);
  }

  private static double number(String text, String whole) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "In '%s', '%s' is not a number. Write a variant as in prp:wolfe:sigma=0.9."
              .formatted(whole, text),
          e);
    }
  }

  /** Returns this choice with its ids as the extensions spell them, where the case differs. */
  MethodChoice spelledAsIn(Extensions extensions) {
    String search = lineSearch == null ? null : extensions.get(LineSearch.class, lineSearch).id();
    return new MethodChoice(extensions.get(Method.class, method).id(), search, settings);
  }

  /** Returns true if any part is swapped. */
  public boolean isVariant() {
    return lineSearch != null || !settings.isEmpty();
  }

  /** Returns the minimiser, under a search and those settings of all methods that it takes. */
  Minimiser minimiser(
      @Nullable String commonSearch, Map<String, Double> commonSettings, Extensions extensions) {
    Minimiser own = Minimiser.of(extensions.get(Method.class, method));
    Minimiser variant = under(own, lineSearch, extensions).withSettings(settings);
    Minimiser swapped = under(variant, commonSearch, extensions);

    Map<String, Double> values = new TreeMap<>(settings);
    values.putAll(commonSettings);
    values.keySet().removeIf(name -> !swapped.settings().has(name));
    Minimiser minimiser = swapped.withSettings(values);
    minimiser
        .lineSearch()
        .start(minimiser.settings()); // Refuses settings that contradict each other.
    return minimiser;
  }

  /**
   * Naming the search that is already in force keeps the values that the method's paper gives it.
   */
  private static Minimiser under(
      Minimiser minimiser, @Nullable String search, Extensions extensions) {
    return search == null || search.equalsIgnoreCase(minimiser.lineSearch().id())
        ? minimiser
        : minimiser.withLineSearch(extensions.get(LineSearch.class, search));
  }

  @Override
  public String toString() {
    var text = new StringJoiner(":").add(method);
    if (lineSearch != null) {
      text.add(lineSearch);
    }
    settings.forEach((name, value) -> text.add(name + "=" + Text.number(value, 15)));
    return text.toString();
  }
}
