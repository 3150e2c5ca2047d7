package org.thalweg.gauges;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that a user may tell the reader, where a file does not say it or is misunderstood. */
public enum InputOption {
  SHEET,
  FLOOD,
  TIME,
  INFLOW,
  OUTFLOW,
  OUTFLOW_FILE,
  STEP,
  TIME_UNIT,
  FROM,
  TO,
  UNIT,
  DATE_ORDER,
  DECIMAL;

  /** Returns the option as the command line spells it, such as {@code --date-order}. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the option's name in the window, such as "Date order". */
  public String label() {
    return name().charAt(0) + flag().substring(3).replace('-', ' ');
  }

  /** Returns the option that a command line spells in this way. */
  public static Optional<InputOption> ofFlag(String flag) {
    return Stream.of(values()).filter(option -> option.flag().equals(flag)).findFirst();
  }
}
