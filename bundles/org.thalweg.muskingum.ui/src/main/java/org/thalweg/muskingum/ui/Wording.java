package org.thalweg.muskingum.ui;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.gauges.InputOption;

/** Rewords remedies for the window, where the command line's options are fields with labels. */
final class Wording {
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w-])--([a-z][a-z-]*[a-z])(?: (\\d+\\b|auto|trapezoid|(?<=--model )[\\w-]+|\\w+=[^\\s,]*\\d))?");
  private static final Map<String, String> LABELS =
      Map.of(
          "auto",
          "Choose for me",
          "swap",
          "Swap the gauges",
          "lateral",
          "Lateral flow: share",
          "steady lateral",
          "Lateral flow: steady",
          "initial",
          "First outflow",
          "validate",
          "Validation");

  private Wording() {}

  static String of(String message) {
    boolean concernsImport =
        Arrays.stream(InputOption.values()).anyMatch(option -> message.contains(option.flag()));
    return OPTION.matcher(message).replaceAll(Wording::label)
        + (concernsImport ? " (See “Import again”.)" : "");
  }

  private static String label(MatchResult option) {
    String name = option.group(1).replace('-', ' ');
    String plain = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    String value = option.group(2) == null ? "" : ":\u00A0" + option.group(2);
    return Matcher.quoteReplacement("“" + LABELS.getOrDefault(name, plain) + value + "”");
  }
}
