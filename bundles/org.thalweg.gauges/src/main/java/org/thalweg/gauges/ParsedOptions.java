package org.thalweg.gauges;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.layout.Hints;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.TimeWindow;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/**
 * The user's options, understood.
 *
 * @param hints those that bear on reading a table
 * @param unit the unit that the flows should have
 */
public record ParsedOptions(
    InputOptions options, Hints hints, TimeWindow window, @Nullable FlowUnit unit) {
  /**
   * Reads every option.
   *
   * @throws BadInputException naming one that makes no sense
   */
  public static ParsedOptions of(InputOptions options) {
    var values = new Values(options);
    DateOrder order =
        values.get(InputOption.DATE_ORDER, named(DateOrder.values()), "dmy, mdy or ymd");
    var hints =
        new Hints(
            options.get(InputOption.TIME).orElse(null),
            Stream.of(InputOption.INFLOW, InputOption.OUTFLOW)
                .flatMap(o -> options.get(o).stream())
                .toList(),
            Objects.requireNonNullElse(
                values.get(
                    InputOption.STEP,
                    text -> elapsed(text).filter(seconds -> seconds >= 1e-3),
                    "a positive time such as 6h, 15min, 30s or 1d"),
                Double.NaN),
            values.get(InputOption.TIME_UNIT, TimeUnit::of, "s, min, h or d"),
            order,
            values.get(InputOption.DECIMAL, named(DecimalMark.values()), "point or comma"));
    String times = "a time such as 2024-03-01, 2024-03-01T06:00 or 12h";
    var window =
        new TimeWindow(
            values.get(InputOption.FROM, text -> bound(text, order, false), times),
            values.get(InputOption.TO, text -> bound(text, order, true), times));
    FlowUnit unit =
        values.get(InputOption.UNIT, FlowUnit::of, "a unit such as m3/s, cfs, l/s or ML/d");
    return new ParsedOptions(options, hints, window, unit);
  }

  private record Values(InputOptions options) {
    <T> @Nullable T get(InputOption option, Function<String, Optional<T>> parser, String expected) {
      return options
          .get(option)
          .map(
              text ->
                  parser
                      .apply(text)
                      .orElseThrow(
                          () ->
                              new BadInputException(
                                  "%s cannot be '%s'. Give %s."
                                      .formatted(option.flag(), text, expected))))
          .orElse(null);
    }
  }

  private static <E extends Enum<E>> Function<String, Optional<E>> named(E[] choices) {
    return text -> Stream.of(choices).filter(e -> e.name().equalsIgnoreCase(text)).findFirst();
  }

  /** Reads "90min", "90m", "1:30" or, as hours, "1.5". */
  private static Optional<Double> elapsed(String text) {
    String amount =
        text.matches("-?[\\d.,]+") ? text + "h" : text.replaceFirst("(?<=[\\d ])m$", "min");
    return TimeUnit.secondsIn(amount).stream()
        .boxed()
        .findFirst()
        .or(() -> WrittenTime.of(text).map(WrittenTime::seconds));
  }

  private static Optional<TimeWindow.Bound> bound(
      String text, @Nullable DateOrder order, boolean end) {
    Optional<WrittenDate> written = WrittenDate.of(text);
    if (written.isEmpty()) {
      return elapsed(text).map(seconds -> new TimeWindow.Bound(seconds, false, null));
    }
    WrittenDate date = written.get();
    double[] readings =
        (order == null ? Stream.of(DateOrder.DMY, DateOrder.MDY) : Stream.of(order))
            .mapToDouble(date::wallSeconds)
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    double restOfDay = end && date.time() == null ? TimeUnit.DAY.seconds() - 1e-3 : 0;
    return readings.length == 1
        ? Optional.of(new TimeWindow.Bound(readings[0] + restOfDay, true, date.offset()))
        : Optional.empty();
  }
}
