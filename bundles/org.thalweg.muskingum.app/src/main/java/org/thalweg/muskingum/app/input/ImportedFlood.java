package org.thalweg.muskingum.app.input;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/**
 * A flood as its file gives it, with no gap filled. The three arrays are equally long.
 *
 * @param name the file's name without its extension, or if it has several floods the sheet or event
 * @param source where the numbers came from
 * @param start the ISO date and time of hour 0, with the offset if the file states one; null if the
 *     file has no dates
 * @param hours strictly increasing, but not always evenly, and not always from 0
 * @param inflow NaN where missing
 * @param outflow NaN where missing, and throughout if the file has no outflow
 * @param unit of both flows, such as "m³/s"; empty if nobody stated it
 * @param warnings what the reader assumed, converted or left out
 */
public record ImportedFlood(
    String name,
    Source source,
    @Nullable String start,
    double[] hours,
    double[] inflow,
    double[] outflow,
    String unit,
    List<Warning> warnings) {

  /**
   * The origin of a flood, in words for the user. Whatever does not apply is empty.
   *
   * @param file the path as it was given
   * @param sheet the sheet's name in a workbook
   * @param time the time column, such as "Time (h) [A]"
   * @param inflow the inflow's column or gauge
   * @param outflow the outflow's column or gauge
   * @param outflowFile the path of a second file that gave the outflow
   */
  public record Source(
      String file, String sheet, String time, String inflow, String outflow, String outflowFile) {

    /** Returns whether the file calls its inflow so, as against a gauge's file of plain flows. */
    public boolean namesInflow() {
      return Heading.of(inflow.replaceFirst(" \\[\\w+\\]$", "")).role() == Role.INFLOW;
    }

    /** Says in one line which columns were used. */
    public String describe() {
      return file
          + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'")
          + ": "
          + (time.isEmpty() ? "" : "time = " + time + ", ")
          + "inflow = "
          + inflow
          + (outflow.isEmpty() ? "" : ", outflow = " + outflow)
          + (outflowFile.isEmpty() ? "" : " in " + outflowFile);
    }
  }

  /** Returns the date and time of hour 0 on the file's own clock, if the file has dates. */
  public Optional<LocalDateTime> startTime() {
    return Optional.ofNullable(start)
        .map(text -> LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME));
  }

  /** Says how long the flood is, such as "22 rows from 0 h to 126 h, every 6 h". */
  public String extent() {
    double[] seconds = Arrays.stream(hours).map(hour -> hour * TimeUnit.HOUR.seconds()).toArray();
    double step = Steps.typical(seconds);
    IntFunction<String> time =
        row ->
            startTime().isEmpty()
                ? TimeUnit.describe(seconds[row])
                : timeAt(row).toString().replace('T', ' ');
    return "%s from %s to %s, %s %s"
        .formatted(
            Text.count(hours.length, "row"),
            time.apply(0),
            time.apply(hours.length - 1),
            Steps.irregular(seconds, step) == 0 ? "every" : "unevenly, about every",
            TimeUnit.describe(step));
  }

  /** Returns the flood as a clean table, which reads back as the same flows. */
  public Table table() {
    String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
    Table blank = Table.ofRows(hours.length);
    Table times = start == null ? blank.with("Time (h)", hours) : blank.with("Date", this::timeAt);
    Table table = times.with("Inflow" + suffix, inflow);
    return hasOutflow() ? table.with("Outflow" + suffix, outflow) : table;
  }

  private LocalDateTime timeAt(int row) {
    return startTime().orElseThrow().plus(Duration.ofMillis(Math.round(hours[row] * 3.6e6)));
  }

  /** Returns a chart of the flows. */
  public Plot plot() {
    Axis flow = Axis.linear(unit.isEmpty() ? "Flow" : "Flow (" + unit + ")");
    Plot plot =
        Plot.of(name, Axis.hours(startTime().orElse(null)), flow)
            .with(Series.line("Inflow", hours, inflow));
    return hasOutflow() ? plot.with(Series.line("Outflow", hours, outflow)) : plot;
  }

  /** Returns whether any outflow was observed. */
  public boolean hasOutflow() {
    return Arrays.stream(outflow).anyMatch(Double::isFinite);
  }

  /**
   * Returns this flood, for work that needs an observed outflow.
   *
   * @throws BadInputException if it has none
   */
  public ImportedFlood requireOutflow() {
    if (!hasOutflow()) {
      throw new BadInputException(
          source.describe()
              + ". There are no outflow values. Name their column with --outflow, or give the"
              + " downstream gauge's file with --outflow-file.");
    }
    return this;
  }
}
