package org.thalweg.muskingum.app.channel;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.muskingum.channel.Survey;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;

/**
 * A table of surveyed points: a station and an elevation, each with its unit in its heading, and
 * perhaps a roughness that holds from its point on.
 *
 * @param entries the banks and the roughnesses that it shows, as {@link ChannelOptions} takes them
 */
record SectionFile(List<Survey.Point> points, Map<String, String> entries) {
  private static final Pattern STATION = heading("station|sta|offset|distance|chainage|x");
  private static final Pattern ELEVATION = heading("elevation|elev|level|height|z|y");
  private static final Pattern ROUGHNESS = heading("roughness|manning\\S*(?: n)?|n");
  private static final int SEARCHED_ROWS = 50;

  private static Pattern heading(String words) {
    return Pattern.compile("#? ?(?:" + words + ")\\.?(?:[ _,(\\[]+(?:in )?(\\p{L}*).*)?");
  }

  static SectionFile read(Path file) {
    for (Sheet sheet : TableFile.open(file).sheets()) {
      for (int row = 0; row < Math.min(sheet.rows(), SEARCHED_ROWS); row++) {
        if (column(sheet, row, STATION) >= 0 && column(sheet, row, ELEVATION) >= 0) {
          try {
            return read(sheet, row);
          } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
          }
        }
      }
    }
    throw new BadInputException(
        file
            + " has no table of a section. Head two columns 'station (m)' and 'elevation (m)', or (ft).");
  }

  private static Matcher match(Sheet sheet, int row, int column, Pattern heading) {
    String text = Normalizer.normalize(sheet.cell(row, column).text(), Normalizer.Form.NFKC);
    return heading.matcher(text.toLowerCase(Locale.ROOT));
  }

  private static int column(Sheet sheet, int row, Pattern heading) {
    return IntStream.range(0, sheet.width(row))
        .filter(column -> match(sheet, row, column, heading).matches())
        .findFirst()
        .orElse(-1);
  }

  /** The unit is in the heading, or in the cell below it. */
  private static double unit(Sheet sheet, int row, Pattern heading) {
    int column = column(sheet, row, heading);
    Matcher match = match(sheet, row, column, heading);
    String text = sheet.cell(row, column).text();
    return Quantities.metresIn(match.matches() && match.group(1) != null ? match.group(1) : "")
        .or(
            () ->
                Quantities.metresIn(
                    sheet.cell(row + 1, column).text().replaceAll("[()\\[\\]]", "")))
        .orElseThrow(
            () ->
                new BadInputException(
                    "The heading '%s' gives no unit of length. Write '%1$s (m)' or '%1$s (ft)'."
                        .formatted(text)));
  }

  private static SectionFile read(Sheet sheet, int header) {
    int stations = column(sheet, header, STATION);
    int elevations = column(sheet, header, ELEVATION);
    int roughnesses = column(sheet, header, ROUGHNESS);
    double across = unit(sheet, header, STATION);
    double up = unit(sheet, header, ELEVATION);
    int[] rows =
        IntStream.range(header + 1, sheet.rows())
            .filter(
                row -> isNumber(sheet.cell(row, stations)) || isNumber(sheet.cell(row, elevations)))
            .toArray();
    boolean commas =
        IntStream.of(rows)
            .anyMatch(
                row ->
                    hasDecimalComma(sheet.cell(row, stations))
                        || hasDecimalComma(sheet.cell(row, elevations))
                        || hasDecimalComma(sheet.cell(row, roughnesses)));
    DecimalMark mark = commas ? DecimalMark.COMMA : DecimalMark.POINT;

    List<Survey.Point> points = new ArrayList<>();
    List<Double> roughness = new ArrayList<>();
    for (int row : rows) {
      var point =
          new Survey.Point(
              across * number(sheet, row, stations, mark),
              up * number(sheet, row, elevations, mark));
      if (!points.isEmpty() && point.station() < points.get(points.size() - 1).station()) {
        throw new BadInputException(
            ("The section doubles back at %s: station %s follows %s. List the points from left to"
                    + " right, and draw an overhang as an upright wall.")
                .formatted(
                    sheet.place(row, stations),
                    sheet.cell(row, stations),
                    Text.number(points.get(points.size() - 1).station() / across, 9)));
      }
      points.add(point);
      if (roughnesses >= 0) {
        boolean carried = sheet.cell(row, roughnesses).isEmpty() && !roughness.isEmpty();
        roughness.add(
            carried ? roughness.get(roughness.size() - 1) : number(sheet, row, roughnesses, mark));
      }
    }
    var checked = new Survey(points, Double.NaN, Double.NaN, 1, 1);
    return new SectionFile(
        checked.points(), roughness.isEmpty() ? Map.of() : zones(points, roughness));
  }

  private static boolean isNumber(Cell cell) {
    return Numeral.of(cell.text()).isNumber();
  }

  private static boolean hasDecimalComma(Cell cell) {
    return isNumber(cell) && Double.isNaN(Numeral.of(cell.text()).withPoint());
  }

  private static double number(Sheet sheet, int row, int column, DecimalMark mark) {
    Cell cell = sheet.cell(row, column);
    Numeral numeral = Numeral.of(cell.text());
    if (cell.kind() == Cell.Kind.NUMBER) {
      return cell.number();
    }
    if (!Double.isFinite(numeral.with(mark))) {
      throw new BadInputException(
          "'%s' (%s) is not a number. Correct it, or remove the row."
              .formatted(cell, sheet.place(row, column)));
    }
    if (numeral.isAmbiguous() && mark == DecimalMark.POINT && cell.text().contains(",")) {
      throw new BadInputException(
          "'%s' (%s) may have a decimal comma or a thousands separator. Write it with a point, or with neither."
              .formatted(cell, sheet.place(row, column)));
    }
    return numeral.with(mark);
  }

  /** The main channel is the run of one roughness about the lowest point. */
  private static Map<String, String> zones(List<Survey.Point> points, List<Double> roughness) {
    int last = points.size() - 1;
    int lowest =
        IntStream.range(0, last)
            .boxed()
            .min(Comparator.comparingDouble(i -> points.get(i).elevation()))
            .orElseThrow();
    double main = roughness.get(lowest);
    int left = lowest;
    int right = lowest;
    while (left > 0 && roughness.get(left - 1) == main) {
      left--;
    }
    while (right < last && roughness.get(right) == main) {
      right++;
    }
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put(ChannelOptions.ROUGHNESS, Text.number(main, 9));
    if (left > 0 || right < last) {
      entries.put(ChannelOptions.LEFT_BANK, metres(points.get(left).station()));
      entries.put(ChannelOptions.RIGHT_BANK, metres(points.get(right).station()));
    }
    putPlain(entries, ChannelOptions.LEFT_ROUGHNESS, roughness.subList(0, left));
    putPlain(entries, ChannelOptions.RIGHT_ROUGHNESS, roughness.subList(right, last));
    return entries;
  }

  /** Every digit, so that a bank at the end of the section stays within it. */
  private static String metres(double station) {
    return BigDecimal.valueOf(station).stripTrailingZeros().toPlainString() + "m";
  }

  private static void putPlain(Map<String, String> entries, String name, List<Double> roughness) {
    List<String> values = roughness.stream().distinct().map(n -> Text.number(n, 9)).toList();
    if (values.size() > 1) {
      throw new BadInputException(
          "One flood plain has the roughnesses %s. Give each plain one."
              .formatted(String.join(", ", values)));
    }
    values.forEach(value -> entries.put(name, value));
  }
}
