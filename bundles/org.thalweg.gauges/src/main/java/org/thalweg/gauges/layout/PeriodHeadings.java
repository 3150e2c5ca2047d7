package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.units.TimeUnit;

/**
 * The columns of one quantity in a table whose every row holds a period: the hours of a day, or the
 * days of a month.
 *
 * @param name their heading without its number, such as "Flow" of Flow01 to Flow31
 * @param seconds the time of each from the start of its row's period
 * @param certain whether the headings name times, and could not as well number some gauges
 */
record PeriodHeadings(
    String name, int[] columns, double[] seconds, boolean monthly, boolean certain) {
  private static final int DAY = TimeUnit.DAY.seconds();
  private static final int HOUR = TimeUnit.HOUR.seconds();
  private static final int MANY = 12;
  private static final Pattern NUMBERED = Pattern.compile("(\\D{0,30})(\\d{1,4})(\\D{0,30})");

  /** Returns those of a row of headings, leaving out any flags that stand among them. */
  static List<PeriodHeadings> in(Grid grid, int row) {
    Map<String, Map<Integer, Double>> numbered = new LinkedHashMap<>();
    Map<Integer, Double> clock = new LinkedHashMap<>();
    for (int column = 0; column < grid.columns(); column++) {
      String text = grid.cell(row, column).text();
      Matcher heading = NUMBERED.matcher(text);
      if (heading.matches()) {
        numbered
            .computeIfAbsent(
                heading.group(1) + " " + heading.group(3), name -> new LinkedHashMap<>())
            .put(column, Double.valueOf(heading.group(2)));
      } else if (text.indexOf(':') > 0) {
        int at = column;
        WrittenTime.of(text).ifPresent(time -> clock.put(at, time.seconds()));
      }
    }
    List<PeriodHeadings> found = new ArrayList<>(ofClock(clock).stream().toList());
    numbered.forEach((name, numbers) -> ofNumbers(name.strip(), numbers).ifPresent(found::add));
    return found.stream().filter(headings -> !Heading.of(headings.name).has(Term.FLAG)).toList();
  }

  private static Optional<PeriodHeadings> ofClock(Map<Integer, Double> times) {
    double[] seconds = values(times);
    int last = seconds.length - 1;
    if (last > 0 && seconds[last] == 0) {
      seconds[last] = DAY;
    }
    boolean ofOneDay =
        last > 1
            && seconds[last] <= DAY
            && IntStream.range(0, last).allMatch(i -> seconds[i] < seconds[i + 1]);
    return ofOneDay
        ? Optional.of(new PeriodHeadings("", columns(times), seconds, false, true))
        : Optional.empty();
  }

  private static Optional<PeriodHeadings> ofNumbers(String name, Map<Integer, Double> byColumn) {
    double[] numbers = values(byColumn);
    int count = numbers.length;
    if (count < 4 || !Steps.isRising(numbers)) {
      return Optional.empty();
    }
    double step = numbers[1] - numbers[0];
    boolean whole = Steps.irregular(numbers, step) == 0 && numbers[0] <= step;
    Heading heading = Heading.of(name);
    boolean hours = heading.has(Term.HOUR) || name.equalsIgnoreCase("HE");
    boolean days = heading.has(Term.DAY);
    String quantity =
        heading.namesFlow() || !(hours || days) ? name.replaceFirst("[ _.-]+$", "") : "";
    // Headings that name hours or days need not be complete, but a few may be lead times.
    boolean many = count >= MANY && numbers[count - 1] <= (days ? 31 : 24);
    if (numbers[0] == 1 && ((count == 31 && whole) || (days && many && count >= 28))) {
      double[] seconds = Arrays.stream(numbers).map(day -> (day - 1) * DAY).toArray();
      return Optional.of(new PeriodHeadings(quantity, columns(byColumn), seconds, true, days));
    }
    boolean packed = whole && step % 100 == 0 && count * step == 2400;
    if (packed || (hours && many) || (whole && count * step == 24 && (hours || step == 1))) {
      double[] seconds =
          Arrays.stream(numbers).map(hour -> hour * HOUR / (packed ? 100 : 1)).toArray();
      return Optional.of(new PeriodHeadings(quantity, columns(byColumn), seconds, false, hours));
    }
    return Optional.empty();
  }

  private static double[] values(Map<Integer, Double> byColumn) {
    return byColumn.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static int[] columns(Map<Integer, Double> byColumn) {
    return byColumn.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  boolean holds(int column) {
    return Arrays.binarySearch(columns, column) >= 0;
  }

  /** Names the columns for a message, such as "H:AL". */
  String letters(Grid grid) {
    return grid.letter(columns[0]) + ":" + grid.letter(columns[columns.length - 1]);
  }
}
