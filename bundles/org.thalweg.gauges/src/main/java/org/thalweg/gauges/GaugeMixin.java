package org.thalweg.gauges;

import picocli.CommandLine.Option;

/** The input options of every command that reads gauges, as a picocli mixin. */
public class GaugeMixin {
  private InputOptions options = InputOptions.NONE;

  /** Returns what the user typed. */
  public final InputOptions options() {
    return options;
  }

  @Option(
      names = "--sheet",
      order = 20,
      paramLabel = "NAME",
      description = "The sheet to read, by name or number (default: every sheet with flows).")
  void sheet(String value) {
    set(InputOption.SHEET, value);
  }

  @Option(
      names = "--time",
      order = 22,
      paramLabel = "COLUMN",
      description = "The time column, by name or letter, or 'none'.")
  void time(String value) {
    set(InputOption.TIME, value);
  }

  @Option(
      names = "--step",
      order = 26,
      paramLabel = "6h",
      description = "The time between rows. A file that states its times is resampled to it.")
  void step(String value) {
    set(InputOption.STEP, value);
  }

  @Option(
      names = "--time-unit",
      order = 27,
      paramLabel = "s|min|h|d",
      description = "The unit of an elapsed-time column.")
  void timeUnit(String value) {
    set(InputOption.TIME_UNIT, value);
  }

  @Option(
      names = "--from",
      order = 28,
      paramLabel = "TIME",
      description = "The first time to use, such as 2024-03-01T06:00 or 12h.")
  void from(String value) {
    set(InputOption.FROM, value);
  }

  @Option(
      names = "--to",
      order = 29,
      paramLabel = "TIME",
      description = "The last time to use. A date alone includes its whole day.")
  void to(String value) {
    set(InputOption.TO, value);
  }

  @Option(
      names = "--unit",
      order = 30,
      paramLabel = "UNIT",
      description =
          "The flow unit: m3/s, cfs, l/s, ML/d. Flows that state another are converted to it.")
  void unit(String value) {
    set(InputOption.UNIT, value);
  }

  @Option(
      names = "--date-order",
      order = 31,
      paramLabel = "dmy|mdy",
      description = "Whether 01/02/2024 is in February or in January.")
  void dateOrder(String value) {
    set(InputOption.DATE_ORDER, value);
  }

  @Option(
      names = "--decimal",
      order = 32,
      paramLabel = "point|comma",
      description = "The decimal mark of numbers such as 1,234.")
  void decimal(String value) {
    set(InputOption.DECIMAL, value);
  }

  /** Records an option. */
  protected final void set(InputOption option, String value) {
    options = options.with(option, value);
  }
}
