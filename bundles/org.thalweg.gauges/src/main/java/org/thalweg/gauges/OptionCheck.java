package org.thalweg.gauges;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hint;
import org.thalweg.gauges.series.Names;

/** Sees to it that an option is obeyed or refused, and never dropped in silence. */
public final class OptionCheck {
  private OptionCheck() {}

  /**
   * Checks the options against the records that were read under them.
   *
   * @param files names their files in messages
   * @throws BadInputException if one would change the result but could not be obeyed
   */
  public static void of(
      ParsedOptions parsed, String files, List<GaugeRecord> used, Consumer<Warning> warn) {
    InputOptions options = parsed.options();
    Predicate<Hint> unused =
        hint -> used.stream().noneMatch(record -> record.origin().obeys().contains(hint));
    boolean parsedByFormat = used.stream().noneMatch(record -> record.origin().isTable());
    String time = options.get(InputOption.TIME).orElse("");
    if (!time.isEmpty()
        && unused.test(Hint.TIME)
        && !(parsedByFormat && time.matches("(?i)(date)?time"))) {
      throw new BadInputException(
          parsedByFormat
              ? "%s states its own times, so --time %s cannot be obeyed. Leave it out."
                  .formatted(files, time)
              : "%s: --time %s does not give the times of %s. Name a column of the same table, or leave it out."
                  .formatted(files, time, Names.listOf(used)));
    }
    if (options.has(InputOption.TIME_UNIT) && unused.test(Hint.TIME_UNIT)) {
      throw new BadInputException(
          ("%s: the times are not plain numbers, so --time-unit cannot be obeyed. Leave it out, or name"
                  + " a column of elapsed times with --time.")
              .formatted(files));
    }
    if (parsedByFormat && parsed.hints().decimalMark() == DecimalMark.COMMA) {
      throw new BadInputException(
          "%s is of a format that has no decimal commas, so --decimal comma cannot be obeyed. Leave it out."
              .formatted(files));
    }
    if (options.has(InputOption.DECIMAL) && unused.test(Hint.DECIMAL_MARK)) {
      warn.accept(idle(InputOption.DECIMAL, files, "leaves no doubt about its numbers"));
    }
    boolean period = options.has(InputOption.FROM) || options.has(InputOption.TO);
    if (options.has(InputOption.DATE_ORDER) && unused.test(Hint.DATE_ORDER) && !period) {
      warn.accept(
          idle(InputOption.DATE_ORDER, files, "has no dates that could be read in two ways"));
    }
  }

  private static Warning idle(InputOption option, String files, String reason) {
    return Warning.note(
        "option-unused", "%s changed nothing, since %s %s.", option.flag(), files, reason);
  }
}
