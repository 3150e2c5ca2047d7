package org.thalweg.muskingum.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.InputOption;

/**
 * A message of the reader, reworded for the dialog, where options are fields.
 *
 * @param option the field beside which it belongs, or null if it concerns the file itself
 */
record Remark(String text, @Nullable InputOption option) {
  /** An option with the value that a message suggests for it, and any alternative. */
  private static final Pattern FLAG =
      Pattern.compile(
          "(?<!\\S)(--[a-z][a-z-]*)(?: (?:dmy|mdy|ymd|point|comma)\\b(?: or \\1 \\w+)?|(, as in) \\1)?");

  /** Rewords a message, and cuts the paths in it down to their files' names. */
  static Remark of(String message, List<Path> files) {
    // The field itself lists what may be chosen.
    String text = message.replaceFirst("(?<=--outflow), from: .*", ".");
    for (Path file : files) {
      text = text.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    // A period is only a way round the faults whose messages mention it in passing.
    InputOption option =
        FLAG.matcher(text)
            .results()
            .flatMap(flag -> InputOption.ofFlag(flag.group(1)).stream())
            .findFirst()
            .filter(first -> first != InputOption.FROM || !message.contains("duplicate"))
            .orElse(null);
    return new Remark(FLAG.matcher(text).replaceAll(Remark::label), option);
  }

  private static String label(MatchResult flag) {
    return InputOption.ofFlag(flag.group(1))
        .map(option -> "“" + option.label() + "”" + Objects.requireNonNullElse(flag.group(2), ""))
        .orElse(flag.group(1));
  }
}
